-- Files lie in the database, so that every replica sees them and a backup holds them.
CREATE TABLE platform.file (
  company_id uuid,
  id uuid,
  -- The row that it is attached to, in any subgraph.
  owner_id uuid,
  name text NOT NULL,
  content_type text NOT NULL,
  size int NOT NULL,
  -- Null until it is uploaded.
  bytes bytea CHECK (length(bytes) = size),
  sender text NOT NULL,
  created_at timestamptz(3) NOT NULL DEFAULT now(),
  PRIMARY KEY (company_id, id)
);
ALTER TABLE platform.file ALTER bytes SET STORAGE EXTERNAL;
CREATE INDEX ON platform.file (company_id, owner_id);
CALL platform.scope_to_company('platform.file');

-- The external id of a warehouse of the Sales subgraph.
ALTER TABLE scheduling.resource ADD warehouse text;

ALTER TABLE scheduling.task_attachment
  ADD parent_id uuid,
  ADD quantity text,
  ADD colour text,
  ADD size text,
  ADD lot text,
  ADD format text,
  ADD form_version int,
  ADD "values" jsonb,
  ADD file_id uuid,
  ADD closing_id uuid,
  -- Of material: the item's name, and who has used it.
  ADD product_name text,
  ADD resource_id uuid,
  ADD created_at timestamptz(3) NOT NULL DEFAULT now(),
  ADD user_id uuid;

CREATE TABLE scheduling.work_shift (
  company_id uuid,
  id uuid NOT NULL,
  resource_id uuid NOT NULL,
  opened_at timestamptz(3) NOT NULL,
  closed_at timestamptz(3),
  PRIMARY KEY (company_id, id),
  CHECK (opened_at <= closed_at),
  FOREIGN KEY (company_id, resource_id) REFERENCES scheduling.resource
);
CALL platform.scope_to_company('scheduling.work_shift');
CREATE POLICY in_view ON scheduling.work_shift AS RESTRICTIVE USING (
  (SELECT scheduling.task_reach()) = 'ALL' OR EXISTS (SELECT FROM scheduling.resource WHERE resource.id = resource_id)
);
CREATE INDEX ON scheduling.work_shift (company_id, resource_id, id);
CREATE UNIQUE INDEX ON scheduling.work_shift (company_id, resource_id) WHERE closed_at IS NULL;

-- Its terms hold only what it does not take from the standard flow.
CREATE TABLE scheduling.process_flow (
  company_id uuid,
  id uuid NOT NULL,
  external_id text,
  version int NOT NULL,
  created_at timestamptz(3) NOT NULL,
  updated_at timestamptz(3) NOT NULL,
  name text NOT NULL,
  terms jsonb NOT NULL,
  PRIMARY KEY (company_id, id),
  UNIQUE (company_id, external_id)
);
CALL platform.scope_to_company('scheduling.process_flow');

CREATE TABLE scheduling.form (
  company_id uuid,
  id uuid NOT NULL,
  external_id text,
  version int NOT NULL,
  created_at timestamptz(3) NOT NULL,
  updated_at timestamptz(3) NOT NULL,
  name text NOT NULL,
  required boolean NOT NULL,
  widgets jsonb NOT NULL,
  PRIMARY KEY (company_id, id),
  UNIQUE (company_id, external_id)
);
CALL platform.scope_to_company('scheduling.form');

CREATE TABLE scheduling.form_version (
  company_id uuid,
  form_id uuid NOT NULL,
  version int NOT NULL,
  name text NOT NULL,
  required boolean NOT NULL,
  widgets jsonb NOT NULL,
  PRIMARY KEY (company_id, form_id, version),
  FOREIGN KEY (company_id, form_id) REFERENCES scheduling.form
);
CALL platform.scope_to_company('scheduling.form_version');

CREATE TABLE scheduling.task_type (
  company_id uuid,
  id uuid NOT NULL,
  external_id text,
  version int NOT NULL,
  created_at timestamptz(3) NOT NULL,
  updated_at timestamptz(3) NOT NULL,
  name text NOT NULL,
  process_flow text,
  duration int NOT NULL,
  preparation int NOT NULL,
  header jsonb NOT NULL,
  has_lines boolean NOT NULL,
  line_fields jsonb NOT NULL,
  PRIMARY KEY (company_id, id),
  UNIQUE (company_id, external_id)
);
CALL platform.scope_to_company('scheduling.task_type');

-- Its id is its task's.
CREATE TABLE scheduling.task_detail (
  company_id uuid,
  id uuid NOT NULL,
  header jsonb NOT NULL,
  lines jsonb NOT NULL,
  order_id uuid,
  PRIMARY KEY (company_id, id),
  FOREIGN KEY (company_id, id) REFERENCES scheduling.task ON DELETE CASCADE
);
CALL platform.scope_to_company('scheduling.task_detail');
CREATE POLICY in_view ON scheduling.task_detail AS RESTRICTIVE USING (
  (SELECT scheduling.task_reach()) = 'ALL' OR EXISTS (SELECT FROM scheduling.task WHERE task.id = task_detail.id)
);

-- What follows from finishing a task. The warehouses and the account are external ids in Sales.
CREATE TABLE scheduling.task_closing (
  company_id uuid,
  id uuid NOT NULL,
  task_id uuid NOT NULL,
  report text NOT NULL,
  -- By resource id, the warehouses from which material has yet to be booked.
  vans jsonb NOT NULL,
  -- Who has finished it. Sales keeps each user's idempotency keys apart, so every attempt is made in this one's name.
  user_id uuid,
  account text,
  reference text,
  report_file_id uuid,
  invoice_id uuid,
  fault text,
  created_at timestamptz(3) NOT NULL,
  done_at timestamptz(3),
  PRIMARY KEY (company_id, id),
  FOREIGN KEY (company_id, task_id) REFERENCES scheduling.task ON DELETE CASCADE
);
CALL platform.scope_to_company('scheduling.task_closing');
CREATE POLICY in_view ON scheduling.task_closing AS RESTRICTIVE USING (
  (SELECT scheduling.task_reach()) = 'ALL' OR EXISTS (SELECT FROM scheduling.task WHERE task.id = task_id)
);
CREATE INDEX ON scheduling.task_closing (company_id, task_id);
