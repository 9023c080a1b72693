import { Counter, Gauge, Histogram } from 'prom-client'

/** No label holds a company's data, or anything that a caller can choose. */
export const METRICS = {
  requests: new Histogram({
    name: 'fieldgraph_http_request_duration_seconds',
    help: 'HTTP requests, by route and status',
    labelNames: ['route', 'status'],
  }),
  operations: new Counter({
    name: 'fieldgraph_operations_total',
    help: 'GraphQL operations that were admitted',
    labelNames: ['type'],
  }),
  errors: new Counter({
    name: 'fieldgraph_errors_total',
    help: 'GraphQL answers with an error, by its code',
    labelNames: ['code'],
  }),
  sockets: new Gauge({ name: 'fieldgraph_sockets', help: 'Open WebSockets' }),
  subscriptions: new Gauge({ name: 'fieldgraph_subscriptions', help: 'Open subscriptions' }),
  feeds: new Gauge({ name: 'fieldgraph_shared_feeds', help: 'Executions that subscriptions share' }),
  slowSockets: new Counter({
    name: 'fieldgraph_slow_sockets_total',
    help: 'Sockets that were cut off for not reading',
  }),
  jobs: new Counter({
    name: 'fieldgraph_jobs_total',
    help: 'Attempts at jobs, by name and outcome',
    labelNames: ['name', 'outcome'],
  }),
}
