// The bundler and the test runner both load these files as text.
declare module '*.graphql' {
  const text: string
  export default text
}

declare module '*.css' {
  const text: string
  export default text
}
