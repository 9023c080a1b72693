/** Something that the operator must mend before the server can start. The message is one line. */
export class StartError extends Error {}
