CREATE SCHEMA sales;

CREATE TABLE sales.sales_settings (
  company_id uuid PRIMARY KEY,
  currency text NOT NULL,
  vat_method text NOT NULL,
  discount_method text NOT NULL
);
CALL platform.scope_to_company('sales.sales_settings');

CREATE TABLE sales.account (
  company_id uuid,
  id uuid,
  external_id text NOT NULL,
  version int NOT NULL,
  created_at timestamptz(3) NOT NULL,
  updated_at timestamptz(3) NOT NULL,
  name text COLLATE "und-x-icu" NOT NULL,
  credit_limit numeric CHECK (credit_limit >= 0),
  payment_days int NOT NULL CHECK (payment_days >= 0),
  -- A user of the Identity subgraph.
  salesperson_id uuid,
  PRIMARY KEY (company_id, id),
  UNIQUE (company_id, external_id)
);
CREATE INDEX ON sales.account (company_id, name, id);
CALL platform.scope_to_company('sales.account');

CREATE TABLE sales.item (
  company_id uuid,
  id uuid,
  external_id text,
  version int NOT NULL,
  created_at timestamptz(3) NOT NULL,
  updated_at timestamptz(3) NOT NULL,
  name text COLLATE "und-x-icu" NOT NULL,
  price numeric,
  vat_rate numeric CHECK (vat_rate BETWEEN 0 AND 100),
  tracks_stock boolean NOT NULL,
  PRIMARY KEY (company_id, id),
  UNIQUE (company_id, external_id)
);
CREATE INDEX ON sales.item (company_id, name, id);
CALL platform.scope_to_company('sales.item');

CREATE TABLE sales.policy_rule (
  company_id uuid,
  id uuid,
  external_id text,
  version int NOT NULL,
  created_at timestamptz(3) NOT NULL,
  updated_at timestamptz(3) NOT NULL,
  name text COLLATE "und-x-icu" NOT NULL,
  active boolean NOT NULL,
  conditions jsonb NOT NULL,
  action jsonb NOT NULL,
  PRIMARY KEY (company_id, id),
  UNIQUE (company_id, external_id)
);
CALL platform.scope_to_company('sales.policy_rule');

-- A counter in a row, unlike a sequence, rolls back with its transaction and so leaves no gap.
CREATE TABLE sales.series (
  company_id uuid,
  prefix text,
  last_number int NOT NULL,
  PRIMARY KEY (company_id, prefix)
);
CALL platform.scope_to_company('sales.series');

CREATE TABLE sales.document (
  company_id uuid,
  id uuid,
  external_id text,
  version int NOT NULL,
  created_at timestamptz(3) NOT NULL,
  updated_at timestamptz(3) NOT NULL,
  kind text NOT NULL CHECK (kind IN ('QUOTATION', 'ORDER', 'DELIVERY_NOTE', 'INVOICE', 'CREDIT_NOTE', 'GIFT')),
  status text NOT NULL CHECK (status IN ('DRAFT', 'ISSUED')),
  number text,
  date date,
  due_date date,
  issued_at timestamptz(3),
  account_id uuid,
  account_name text,
  currency text NOT NULL,
  exchange_rate numeric CHECK (exchange_rate > 0),
  prices_include_vat boolean NOT NULL,
  vat_method text NOT NULL CHECK (vat_method IN ('PER_LINE', 'ON_TOTALS')),
  discount_method text NOT NULL CHECK (discount_method IN ('CUMULATIVE', 'SEQUENTIAL')),
  allocated_discount numeric NOT NULL,
  allowances jsonb NOT NULL,
  charges jsonb NOT NULL,
  prepaid numeric NOT NULL,
  rounding numeric NOT NULL,
  lines_total numeric NOT NULL,
  allowances_total numeric NOT NULL,
  charges_total numeric NOT NULL,
  net numeric NOT NULL,
  vat numeric NOT NULL,
  gross numeric NOT NULL,
  payable numeric NOT NULL,
  vat_breakdown jsonb NOT NULL,
  PRIMARY KEY (company_id, id),
  UNIQUE (company_id, external_id),
  UNIQUE (company_id, number),
  FOREIGN KEY (company_id, account_id) REFERENCES sales.account,
  CHECK (net = lines_total - allowances_total + charges_total),
  CHECK (gross = net + vat AND payable = gross - prepaid + rounding),
  CHECK ((status = 'DRAFT') = (number IS NULL)),
  CHECK (status = 'DRAFT' OR num_nulls(date, issued_at, account_id, account_name) = 0)
);
CREATE INDEX ON sales.document (company_id, account_id, id);
CALL platform.scope_to_company('sales.document');

CREATE TABLE sales.document_line (
  company_id uuid,
  document_id uuid,
  position int,
  item_id uuid,
  description text NOT NULL,
  quantity numeric NOT NULL,
  price numeric NOT NULL,
  price_per numeric NOT NULL CHECK (price_per > 0),
  discount_percents numeric[] NOT NULL,
  discount_amount numeric NOT NULL,
  charge_amount numeric NOT NULL,
  vat_category text NOT NULL,
  vat_rate numeric NOT NULL,
  -- The rules that applied, each with its version and its amount.
  policy_discounts jsonb NOT NULL,
  allocated_discount numeric NOT NULL,
  net numeric NOT NULL,
  PRIMARY KEY (company_id, document_id, position),
  FOREIGN KEY (company_id, document_id) REFERENCES sales.document,
  FOREIGN KEY (company_id, item_id) REFERENCES sales.item
);
CALL platform.scope_to_company('sales.document_line');

-- A positive amount is owed by the account, in the company's currency.
CREATE TABLE sales.ledger_entry (
  company_id uuid,
  id uuid,
  account_id uuid NOT NULL,
  document_id uuid,
  date date NOT NULL,
  due_date date NOT NULL,
  amount numeric NOT NULL,
  PRIMARY KEY (company_id, id),
  UNIQUE (company_id, document_id),
  FOREIGN KEY (company_id, account_id) REFERENCES sales.account,
  FOREIGN KEY (company_id, document_id) REFERENCES sales.document
);
CREATE INDEX ON sales.ledger_entry (company_id, account_id, date, id) INCLUDE (amount);
CALL platform.scope_to_company('sales.ledger_entry');

CREATE TABLE sales.stock_movement (
  company_id uuid,
  id uuid,
  item_id uuid NOT NULL,
  document_id uuid,
  quantity numeric NOT NULL,
  moved_at timestamptz(3) NOT NULL,
  PRIMARY KEY (company_id, id),
  FOREIGN KEY (company_id, item_id) REFERENCES sales.item,
  FOREIGN KEY (company_id, document_id) REFERENCES sales.document
);
CREATE INDEX ON sales.stock_movement (company_id, item_id) INCLUDE (quantity);
CALL platform.scope_to_company('sales.stock_movement');

CREATE FUNCTION sales.refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION 'A booked row of % never changes', TG_TABLE_NAME;
END $$;

CREATE FUNCTION sales.is_issued(document_id uuid) RETURNS boolean LANGUAGE sql STABLE
RETURN EXISTS (SELECT FROM sales.document WHERE id = document_id AND status <> 'DRAFT');

CREATE TRIGGER booked BEFORE UPDATE OR DELETE ON sales.document
FOR EACH ROW WHEN (OLD.status <> 'DRAFT') EXECUTE FUNCTION sales.refuse_change();
CREATE TRIGGER booked BEFORE UPDATE OR DELETE ON sales.document_line
FOR EACH ROW WHEN (sales.is_issued(OLD.document_id)) EXECUTE FUNCTION sales.refuse_change();
CREATE TRIGGER booked BEFORE UPDATE OR DELETE ON sales.ledger_entry
FOR EACH ROW EXECUTE FUNCTION sales.refuse_change();
CREATE TRIGGER booked BEFORE UPDATE OR DELETE ON sales.stock_movement
FOR EACH ROW EXECUTE FUNCTION sales.refuse_change();

-- What a role lets its user see. Each subquery on the view runs once per statement.
CREATE FUNCTION sales.sees_all_accounts() RETURNS boolean LANGUAGE sql STABLE PARALLEL SAFE
RETURN coalesce(platform.current_view() ->> 'accounts', 'ALL') = 'ALL';

CREATE POLICY in_view ON sales.account AS RESTRICTIVE USING (
  (SELECT sales.sees_all_accounts()) OR salesperson_id = (SELECT (platform.current_view() ->> 'userId')::uuid)
);
CREATE POLICY in_view ON sales.document AS RESTRICTIVE USING (
  (SELECT sales.sees_all_accounts()) OR EXISTS (SELECT FROM sales.account WHERE account.id = account_id)
);
CREATE POLICY in_view ON sales.document_line AS RESTRICTIVE USING (
  (SELECT sales.sees_all_accounts()) OR EXISTS (SELECT FROM sales.document WHERE document.id = document_id)
);
CREATE POLICY in_view ON sales.ledger_entry AS RESTRICTIVE USING (
  (SELECT sales.sees_all_accounts()) OR EXISTS (SELECT FROM sales.account WHERE account.id = account_id)
);
