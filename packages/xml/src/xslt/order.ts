import { escapeXml } from '../write.ts'

/** Each template is compiled, and each input parsed, once for all the calls. */
export interface XsltOrder {
  /** By the name that a fault gives. */
  templates: Record<string, string>
  inputs?: string[]
  calls?: { template: string; input: number; parameters?: Record<string, string> }[]
}

export type XsltAnswer = { outputs: string[] } | { fault: string; template?: string }

/** An XPath 1.0 expression as a template that gives its string value, so that it runs under the same limits. */
export const xpathTemplate = (expression: string): string =>
  `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"><xsl:output method="text"/><xsl:template match="/"><xsl:value-of select="${escapeXml(expression)}"/></xsl:template></xsl:stylesheet>`
