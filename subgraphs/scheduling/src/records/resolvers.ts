import { payload, showFile } from '@fieldgraph/platform'
import { xmlToJson } from '@fieldgraph/xml'
import { localExtraOf } from '../forms/documents.ts'
import type { Values } from '../forms/widget.ts'
import type { Resolvers, TaskAttachmentType } from '../generated/resolvers.ts'
import { addTaskAttachment, deleteTaskAttachment } from './change-attachments.ts'

const extraJson = ({ extra }: { extra: string | null }): object | null => (extra ? xmlToJson(extra) : null)

export const recordResolvers: Resolvers = {
  Mutation: {
    addTaskAttachment: (_, args, context) => payload({}, () => addTaskAttachment(context, args)),
    deleteTaskAttachment: (_, args, context) => payload({}, () => deleteTaskAttachment(context, args)),
  },
  Task: {
    extraJson,
    attachments: async ({ id }, { types }, { load }) =>
      (await load.attachments(id)).filter(
        ({ type }) => type !== 'FETCHED' && (types?.includes(type as TaskAttachmentType) ?? true),
      ),
  },
  PlannedItem: { extraJson },
  TaskAttachment: {
    extraJson,
    localExtra: ({ values }) => (values ? localExtraOf(values as Values) : null),
    async file({ fileId }, _, { load, services }) {
      const file = fileId && (await load.file(fileId))
      return file ? showFile(services, file) : null
    },
  },
}
