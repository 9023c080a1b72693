import type { GraphQLSchema } from 'graphql'
import { z } from 'zod'
import type { Principal } from '../access/principal.ts'
import { answersInput } from '../business-rules/dialogue.ts'
import { parseArguments } from '../input/parse.ts'

type Context = { principal: Principal }

/** Lets each mutation with the argument `answers` pass it to the business rules, and gives its payload their `notices`. */
export function holdDialogues(schema: GraphQLSchema, contextFor: (principal: Principal) => Context): void {
  for (const field of Object.values(schema.getMutationType()!.getFields())) {
    if (!field.args.some(({ name }) => name === 'answers')) continue
    const resolve = field.resolve!
    field.resolve = async (source, args, context: Context, info) => {
      const { answers } = parseArguments(z.object({ answers: answersInput }), args)
      // A push has begun one already, in a context that is bound to its transaction.
      const begun = context.principal.dialogue
      const dialogue = Object.assign(begun ?? { notices: [] }, answers)
      const result = await resolve(source, args, begun ? context : contextFor({ ...context.principal, dialogue }), info)
      return { ...(result as object), notices: dialogue.notices }
    }
  }
}
