const inDays = (days: number): string => new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10)

/** The main job, step by step, on the demo company. */
export const EXAMPLES = [
  `# Run it with the play button.
# The tabs above go through the main job.
query Tasks {
  tasks(first: 5, sort: EARLIEST) {
    totalCount
    nodes {
      name
      earliest
      scheduled
      scheduledFor { name user { email } }
      account { name balance }
    }
  }
}`,
  `mutation Upload {
  upsertTasks(tasks: [{
    externalId: "my-first-task"
    name: "Boiler service, Alexanderplatz"
    territory: "east"
    geocode: { latitude: 52.5219, longitude: 13.4132 }
    skill: "gas"
    estimatedDuration: 45
    earliest: "${inDays(1)}T08:00:00Z"
    latest: "${inDays(3)}T14:00:00Z"
    accountNumber: "C001"
  }]) {
    tasks { id version }
    userErrors { code path message }
  }
}`,
  `# Leave this running, and upload or plan
# in a second window.
subscription Watch {
  scheduleChanged {
    cursor
    tasks {
      name
      scheduled
      scheduledFor { name }
      account { name }
    }
    removedTaskIds
  }
}`,
  `mutation Plan {
  planTasks(input: {
    from: "${inDays(1)}"
    to: "${inDays(7)}"
    seconds: 3
  }) {
    planRun { id status }
    userErrors { code path message }
  }
}`,
  `query Trips {
  planRuns(first: 1) {
    nodes {
      status
      plannedCount
      unplanned {
        nodes { task { name } reasons { code message } }
      }
    }
  }
  trips(from: "${inDays(1)}", to: "${inDays(7)}", first: 3) {
    nodes {
      date
      resource { name }
      distanceKm
      stops { start task { name } }
    }
  }
}`,
  `query Price {
  previewDocument(applyPolicy: true, input: {
    kind: ORDER
    account: { externalId: "C001" }
    lines: [
      { item: { externalId: "VALVE" }, quantity: "12" }
      { item: { externalId: "LABOUR" }, quantity: "1.5" }
    ]
  }) {
    lines {
      description
      net
      policyDiscounts { ruleName percent amount }
    }
    totals { net vat gross }
    userErrors { code path message }
  }
}`,
  `# Change the key for another invoice.
mutation Invoice($key: String = "my-first-invoice") {
  saveDocument(input: {
    externalId: $key
    account: { externalId: "C001" }
    lines: [{ item: { externalId: "VALVE" }, quantity: "12" }]
  }) {
    userErrors { code path message }
  }
  applyCommercialPolicy(document: { externalId: $key }) {
    userErrors { code path message }
  }
  issueDocument(document: { externalId: $key }) {
    document { number dueDate totals { payable } policy { applied { ruleName amount } missed { message } } }
    userErrors { code path message }
  }
}`,
  `query Ledger {
  accountLedger(account: { externalId: "C001" }) {
    closingBalance
    entries {
      nodes { date amount balance document { number } }
    }
  }
}`,
]
