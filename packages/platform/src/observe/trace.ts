import { propagation, ROOT_CONTEXT, SpanStatusCode, trace, type Attributes, type SpanKind } from '@opentelemetry/api'

/** Ties work to the request that caused it. It is passed by hand: on Node 20, AsyncLocalStorage slows every promise. */
export interface Trace {
  requestId: string
  /** The W3C Trace Context of the span that the work belongs to. */
  traceparent?: string
  tracestate?: string
}

export interface Step {
  /** For work within the step. */
  trace: Trace
  end(outcome?: { attributes?: Attributes; hasFailed?: boolean }): void
}

const tracer = trace.getTracer('fieldgraph')

/** Begins an OpenTelemetry span. It does nothing unless the process exports traces. */
export function beginStep(parent: Trace, name: string, kind: SpanKind, attributes?: Attributes): Step {
  const context = propagation.extract(ROOT_CONTEXT, parent)
  const span = tracer.startSpan(name, { kind, attributes }, context)
  const own: Trace = { requestId: parent.requestId }
  propagation.inject(trace.setSpan(context, span), own)
  return {
    trace: own,
    end(outcome = {}) {
      if (outcome.hasFailed) span.setStatus({ code: SpanStatusCode.ERROR })
      span.setAttributes(outcome.attributes ?? {}).end()
    },
  }
}

/** The headers that carry it to another process. */
export function traceHeaders(carried: Trace | undefined): Record<string, string> {
  if (!carried) return {}
  const { requestId, traceparent, tracestate } = carried
  return { 'x-request-id': requestId, ...(traceparent && { traceparent }), ...(tracestate && { tracestate }) }
}
