/** Liquid templates. Blank lines separate the text's paragraphs. */
export interface MailTemplate {
  subject: string
  text: string
}

export interface Mail {
  to: string
  subject: string
  text: string
  html: string
  attachments?: { filename: string; contentType: string; content: string; encoding: 'base64' }[]
}

/** A paragraph that is the value `link` becomes the one link of the mail, whatever the other values hold. */
const HTML = `<!doctype html>
<body style="font: 16px/1.5 system-ui, sans-serif; max-width: 36em; margin: 2em auto; padding: 0 1em">
{% for paragraph in paragraphs -%}
{% if paragraph == link %}<p><a href="{{ link }}">{{ link }}</a></p>{% else %}<p>{{ paragraph }}</p>{% endif %}
{% endfor -%}
</body>`

export async function renderMail(
  to: string,
  template: MailTemplate,
  values: Record<string, string | number>,
): Promise<Mail> {
  const { Liquid } = await import('liquidjs')
  // With `templates` given, Liquid reads no files.
  const options = { templates: {}, strictVariables: true, strictFilters: true }
  const render = (source: string): string => String(new Liquid(options).parseAndRenderSync(source, values))
  const text = render(template.text)
  const parts = { paragraphs: text.split('\n\n'), link: values.link ?? '' }
  const html = String(new Liquid({ ...options, outputEscape: 'escape' }).parseAndRenderSync(HTML, parts))
  return { to, subject: render(template.subject).replaceAll(/\s+/g, ' '), text, html }
}
