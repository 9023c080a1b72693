CREATE SCHEMA sales;

CREATE TABLE sales.account (
  company_id uuid,
  id uuid,
  external_id text NOT NULL,
  version int NOT NULL,
  created_at timestamptz(3) NOT NULL,
  updated_at timestamptz(3) NOT NULL,
  name text COLLATE "und-x-icu" NOT NULL,
  active boolean NOT NULL,
  tax_number text,
  address jsonb,
  email text,
  phone text,
  contacts jsonb NOT NULL,
  credit_limit numeric CHECK (credit_limit >= 0),
  max_overdue_days int CHECK (max_overdue_days >= 0),
  payment_days int NOT NULL CHECK (payment_days >= 0),
  payment_method text NOT NULL,
  price_zone text,
  pricing_group text,
  discount_percent numeric NOT NULL CHECK (discount_percent BETWEEN 0 AND 100),
  -- A user of the Identity subgraph.
  salesperson_id uuid,
  custom_fields jsonb NOT NULL,
  PRIMARY KEY (company_id, id),
  UNIQUE (company_id, external_id)
);
CREATE INDEX ON sales.account (company_id, name, id);
CREATE INDEX ON sales.account (company_id, tax_number);
CALL platform.scope_to_company('sales.account');

CREATE TABLE sales.site (
  company_id uuid,
  id uuid,
  external_id text,
  version int NOT NULL,
  created_at timestamptz(3) NOT NULL,
  updated_at timestamptz(3) NOT NULL,
  account_id uuid NOT NULL,
  name text COLLATE "und-x-icu" NOT NULL,
  address jsonb,
  latitude double precision,
  longitude double precision,
  contacts jsonb NOT NULL,
  auto_apply_policy boolean NOT NULL,
  custom_fields jsonb NOT NULL,
  PRIMARY KEY (company_id, id),
  UNIQUE (company_id, external_id),
  CHECK ((latitude IS NULL) = (longitude IS NULL)),
  FOREIGN KEY (company_id, account_id) REFERENCES sales.account
);
CREATE INDEX ON sales.site (company_id, name, id);
CREATE INDEX ON sales.site (company_id, account_id, id);
CREATE INDEX ON sales.site (company_id, latitude, longitude);
CALL platform.scope_to_company('sales.site');

CREATE TABLE sales.item (
  company_id uuid,
  id uuid,
  external_id text,
  version int NOT NULL,
  created_at timestamptz(3) NOT NULL,
  updated_at timestamptz(3) NOT NULL,
  name text COLLATE "und-x-icu" NOT NULL,
  active boolean NOT NULL,
  price numeric,
  vat_category text,
  vat_rate numeric CHECK (vat_rate BETWEEN 0 AND 100),
  discount_percent numeric NOT NULL CHECK (discount_percent BETWEEN 0 AND 100),
  max_discount_percent numeric CHECK (max_discount_percent BETWEEN 0 AND 100),
  family text,
  "group" text,
  category text,
  subcategory text,
  unit text NOT NULL,
  units jsonb NOT NULL,
  colours text[] NOT NULL,
  sizes text[] NOT NULL,
  tracks_stock boolean NOT NULL,
  tracks_lots boolean NOT NULL,
  components jsonb NOT NULL,
  is_catalogue boolean NOT NULL,
  catalogue_item_id uuid,
  weight numeric,
  volume numeric,
  barcode text,
  codes jsonb NOT NULL,
  custom_fields jsonb NOT NULL,
  PRIMARY KEY (company_id, id),
  UNIQUE (company_id, external_id),
  CHECK (tracks_stock OR NOT tracks_lots),
  FOREIGN KEY (company_id, catalogue_item_id) REFERENCES sales.item DEFERRABLE INITIALLY DEFERRED
);
CREATE INDEX ON sales.item (company_id, name, id);
CREATE INDEX ON sales.item (company_id, barcode);
CALL platform.scope_to_company('sales.item');

-- Finds an item by one of its extra codes.
CREATE TABLE sales.item_code (
  company_id uuid,
  code text,
  item_id uuid NOT NULL,
  PRIMARY KEY (company_id, code),
  FOREIGN KEY (company_id, item_id) REFERENCES sales.item
);
CREATE INDEX ON sales.item_code (company_id, item_id);
CALL platform.scope_to_company('sales.item_code');

-- Row-level security keeps LIKE from using a trigram index, and lets a range of text use a B-tree.
CREATE TABLE sales.search_word (
  company_id uuid,
  owner text,
  word text COLLATE "C",
  owner_id uuid,
  PRIMARY KEY (company_id, owner, word, owner_id)
);
CREATE INDEX ON sales.search_word (company_id, owner_id);
CALL platform.scope_to_company('sales.search_word');

CREATE TABLE sales.warehouse (
  company_id uuid,
  id uuid,
  external_id text,
  version int NOT NULL,
  created_at timestamptz(3) NOT NULL,
  updated_at timestamptz(3) NOT NULL,
  name text COLLATE "und-x-icu" NOT NULL,
  kind text NOT NULL CHECK (kind IN ('DEPOT', 'VAN')),
  stock_check text,
  PRIMARY KEY (company_id, id),
  UNIQUE (company_id, external_id)
);
CALL platform.scope_to_company('sales.warehouse');

CREATE TABLE sales.lot (
  company_id uuid,
  item_id uuid,
  code text,
  expires_on date,
  PRIMARY KEY (company_id, item_id, code),
  FOREIGN KEY (company_id, item_id) REFERENCES sales.item
);
CALL platform.scope_to_company('sales.lot');

-- A counter in a row, unlike a sequence, rolls back with its transaction and so leaves no gap.
CREATE TABLE sales.series (
  company_id uuid,
  id uuid,
  external_id text,
  version int NOT NULL,
  created_at timestamptz(3) NOT NULL,
  updated_at timestamptz(3) NOT NULL,
  kind text,
  device text,
  prefix text NOT NULL,
  prefix_separator text NOT NULL,
  code text NOT NULL,
  number_separator text NOT NULL,
  digits int NOT NULL,
  next_number int NOT NULL CHECK (next_number > 0),
  is_used boolean NOT NULL,
  PRIMARY KEY (company_id, id),
  UNIQUE (company_id, external_id)
);
CREATE UNIQUE INDEX ON sales.series (company_id, device, kind) WHERE device IS NOT NULL;
CALL platform.scope_to_company('sales.series');

CREATE TABLE sales.document_type (
  company_id uuid,
  id uuid,
  external_id text,
  version int NOT NULL,
  created_at timestamptz(3) NOT NULL,
  updated_at timestamptz(3) NOT NULL,
  name text COLLATE "und-x-icu" NOT NULL,
  kind text NOT NULL,
  series_id uuid,
  moves_stock boolean NOT NULL,
  checks_credit boolean NOT NULL,
  minimum_value numeric,
  auto_apply_policy text NOT NULL,
  auto_apply_condition text,
  PRIMARY KEY (company_id, id),
  UNIQUE (company_id, external_id),
  FOREIGN KEY (company_id, series_id) REFERENCES sales.series
);
CALL platform.scope_to_company('sales.document_type');

CREATE TABLE sales.price_list (
  company_id uuid,
  id uuid,
  external_id text,
  version int NOT NULL,
  created_at timestamptz(3) NOT NULL,
  updated_at timestamptz(3) NOT NULL,
  name text COLLATE "und-x-icu" NOT NULL,
  active boolean NOT NULL,
  account_id uuid,
  pricing_group text,
  price_zone text,
  currency text,
  includes_vat boolean NOT NULL,
  valid_from date,
  valid_to date,
  priority int NOT NULL,
  PRIMARY KEY (company_id, id),
  UNIQUE (company_id, external_id),
  CHECK (num_nonnulls(account_id, pricing_group, price_zone) <= 1),
  FOREIGN KEY (company_id, account_id) REFERENCES sales.account
);
CALL platform.scope_to_company('sales.price_list');

CREATE TABLE sales.price (
  company_id uuid,
  id uuid,
  external_id text,
  version int NOT NULL,
  created_at timestamptz(3) NOT NULL,
  updated_at timestamptz(3) NOT NULL,
  price_list_id uuid NOT NULL,
  item_id uuid NOT NULL,
  unit text NOT NULL,
  min_quantity numeric NOT NULL CHECK (min_quantity >= 0),
  price numeric NOT NULL,
  PRIMARY KEY (company_id, id),
  UNIQUE (company_id, external_id),
  UNIQUE (company_id, item_id, price_list_id, unit, min_quantity) DEFERRABLE INITIALLY DEFERRED,
  FOREIGN KEY (company_id, price_list_id) REFERENCES sales.price_list,
  FOREIGN KEY (company_id, item_id) REFERENCES sales.item
);
CREATE INDEX ON sales.price (company_id, price_list_id, id);
CALL platform.scope_to_company('sales.price');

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
  priority int NOT NULL,
  stacking text NOT NULL,
  exclusive_group text,
  max_amount numeric,
  max_uses int,
  max_uses_per_account int,
  budget numeric,
  PRIMARY KEY (company_id, id),
  UNIQUE (company_id, external_id)
);
CALL platform.scope_to_company('sales.policy_rule');

-- Every version of a rule, for the documents that used it.
CREATE TABLE sales.policy_rule_version (
  company_id uuid,
  rule_id uuid,
  version int,
  rule jsonb NOT NULL,
  PRIMARY KEY (company_id, rule_id, version),
  FOREIGN KEY (company_id, rule_id) REFERENCES sales.policy_rule
);
CALL platform.scope_to_company('sales.policy_rule_version');

-- Rises with each change of a rule, so that a process knows when its index of them is stale.
CREATE TABLE sales.policy_stamp (
  company_id uuid,
  stamp uuid NOT NULL,
  PRIMARY KEY (company_id)
);
CALL platform.scope_to_company('sales.policy_stamp');

CREATE TABLE sales.programme (
  company_id uuid,
  id uuid,
  external_id text,
  version int NOT NULL,
  created_at timestamptz(3) NOT NULL,
  updated_at timestamptz(3) NOT NULL,
  name text COLLATE "und-x-icu" NOT NULL,
  active boolean NOT NULL,
  valid_from date NOT NULL,
  valid_to date NOT NULL,
  redeem_until date,
  account_ids text[] NOT NULL,
  pricing_groups text[] NOT NULL,
  goods jsonb,
  measure text NOT NULL,
  tiers jsonb NOT NULL,
  gift_item_id uuid,
  PRIMARY KEY (company_id, id),
  UNIQUE (company_id, external_id),
  FOREIGN KEY (company_id, gift_item_id) REFERENCES sales.item
);
CALL platform.scope_to_company('sales.programme');

CREATE TABLE sales.saved_report (
  company_id uuid,
  id uuid,
  external_id text,
  version int NOT NULL,
  created_at timestamptz(3) NOT NULL,
  updated_at timestamptz(3) NOT NULL,
  name text COLLATE "und-x-icu" NOT NULL,
  description text,
  data_set text NOT NULL,
  filters jsonb NOT NULL,
  groups text[] NOT NULL,
  measures text[] NOT NULL,
  parameters jsonb NOT NULL,
  PRIMARY KEY (company_id, id),
  UNIQUE (company_id, external_id)
);
CALL platform.scope_to_company('sales.saved_report');

CREATE TABLE sales.document (
  company_id uuid,
  id uuid,
  external_id text,
  version int NOT NULL,
  created_at timestamptz(3) NOT NULL,
  updated_at timestamptz(3) NOT NULL,
  kind text NOT NULL CHECK (kind IN ('QUOTATION', 'ORDER', 'DELIVERY_NOTE', 'INVOICE', 'CREDIT_NOTE', 'GIFT')),
  type_id uuid,
  status text NOT NULL CHECK (status IN ('DRAFT', 'ISSUED', 'CANCELLED')),
  cancels_id uuid,
  series_id uuid,
  device text,
  number text,
  date date,
  due_date date,
  issued_at timestamptz(3),
  account_id uuid,
  site_id uuid,
  warehouse_id uuid,
  salesperson_id uuid,
  -- As they were when it was issued.
  buyer jsonb,
  seller jsonb,
  payment_method text NOT NULL,
  reference text,
  note text,
  vat_exemption_reason text,
  custom_fields jsonb NOT NULL,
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
  -- What it took over from each earlier document, besides lines.
  sources jsonb NOT NULL,
  policy jsonb,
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
  CHECK (net = lines_total - allowances_total + charges_total),
  CHECK (gross = net + vat AND payable = gross - prepaid + rounding),
  CHECK ((status = 'DRAFT') = (number IS NULL)),
  CHECK (status = 'DRAFT' OR num_nulls(date, issued_at, account_id, buyer, seller) = 0),
  FOREIGN KEY (company_id, type_id) REFERENCES sales.document_type,
  FOREIGN KEY (company_id, cancels_id) REFERENCES sales.document DEFERRABLE INITIALLY DEFERRED,
  FOREIGN KEY (company_id, series_id) REFERENCES sales.series,
  FOREIGN KEY (company_id, account_id) REFERENCES sales.account,
  FOREIGN KEY (company_id, site_id) REFERENCES sales.site,
  FOREIGN KEY (company_id, warehouse_id) REFERENCES sales.warehouse
);
CREATE INDEX ON sales.document (company_id, account_id, id);
CREATE INDEX ON sales.document (company_id, account_id, date);
CREATE INDEX ON sales.document (company_id, date);
CALL platform.scope_to_company('sales.document');

CREATE TABLE sales.document_line (
  company_id uuid,
  document_id uuid,
  position int,
  item_id uuid,
  item_code text,
  description text NOT NULL,
  family text,
  "group" text,
  category text,
  subcategory text,
  quantity numeric NOT NULL,
  unit text,
  -- Of one of the line's units: the item's base units, its weight and its volume.
  unit_factor numeric NOT NULL CHECK (unit_factor > 0),
  unit_weight numeric NOT NULL,
  unit_volume numeric NOT NULL,
  breakdown jsonb NOT NULL,
  lot text,
  price numeric NOT NULL,
  price_per numeric NOT NULL CHECK (price_per > 0),
  price_list_id uuid,
  discount_method text NOT NULL,
  discount_percents numeric[] NOT NULL,
  discount_amount numeric NOT NULL,
  charge_amount numeric NOT NULL,
  is_gift boolean NOT NULL,
  vat_category text NOT NULL,
  vat_rate numeric NOT NULL,
  custom_fields jsonb NOT NULL,
  -- The rules that applied, each with its version and its amount.
  policy_discounts jsonb NOT NULL,
  granted_by jsonb,
  source_document_id uuid,
  source_position int,
  -- What issuing it did to stock.
  stock jsonb,
  carried_discount numeric NOT NULL,
  rounding numeric NOT NULL,
  allocated_discount numeric NOT NULL,
  list_value numeric NOT NULL,
  value numeric NOT NULL,
  net numeric NOT NULL,
  vat numeric NOT NULL,
  PRIMARY KEY (company_id, document_id, position),
  FOREIGN KEY (company_id, document_id) REFERENCES sales.document,
  FOREIGN KEY (company_id, item_id) REFERENCES sales.item,
  FOREIGN KEY (company_id, source_document_id) REFERENCES sales.document
);
CREATE INDEX ON sales.document_line (company_id, source_document_id) WHERE source_document_id IS NOT NULL;
CREATE INDEX ON sales.document_line (company_id, item_id, document_id);
CALL platform.scope_to_company('sales.document_line');

CREATE TABLE sales.document_signature (
  company_id uuid,
  document_id uuid,
  name text NOT NULL,
  signed_at timestamptz(3) NOT NULL,
  image bytea NOT NULL,
  PRIMARY KEY (company_id, document_id),
  FOREIGN KEY (company_id, document_id) REFERENCES sales.document
);
CALL platform.scope_to_company('sales.document_signature');

-- What an issued document used of a rule or a programme, in the company's currency. Its cancellation has the negative.
CREATE TABLE sales.policy_use (
  company_id uuid,
  document_id uuid,
  rule_id uuid,
  -- The document on which the rule was applied. All that is made from it is one use.
  origin_id uuid,
  account_id uuid NOT NULL,
  uses int NOT NULL,
  amount numeric NOT NULL,
  quantity numeric NOT NULL,
  PRIMARY KEY (company_id, document_id, rule_id, origin_id),
  FOREIGN KEY (company_id, document_id) REFERENCES sales.document,
  FOREIGN KEY (company_id, account_id) REFERENCES sales.account
);
CREATE INDEX ON sales.policy_use (company_id, rule_id, account_id);
CALL platform.scope_to_company('sales.policy_use');

CREATE TABLE sales.collection (
  company_id uuid,
  id uuid,
  external_id text,
  version int NOT NULL,
  created_at timestamptz(3) NOT NULL,
  updated_at timestamptz(3) NOT NULL,
  number text NOT NULL,
  account_id uuid NOT NULL,
  date date NOT NULL,
  method text NOT NULL CHECK (method IN ('CASH', 'CHEQUE', 'TRANSFER')),
  status text NOT NULL CHECK (status IN ('RECEIVED', 'PENDING', 'BOUNCED', 'CANCELLED')),
  amount numeric NOT NULL CHECK (amount <> 0),
  reference text,
  bank text,
  cheque_due_date date,
  document_id uuid,
  warehouse_id uuid,
  user_id uuid,
  PRIMARY KEY (company_id, id),
  UNIQUE (company_id, external_id),
  UNIQUE (company_id, number),
  FOREIGN KEY (company_id, account_id) REFERENCES sales.account,
  FOREIGN KEY (company_id, document_id) REFERENCES sales.document,
  FOREIGN KEY (company_id, warehouse_id) REFERENCES sales.warehouse
);
CREATE INDEX ON sales.collection (company_id, account_id, date);
CREATE INDEX ON sales.collection (company_id, account_id) WHERE status = 'PENDING';
CREATE INDEX ON sales.collection (company_id, warehouse_id, date);
CREATE INDEX ON sales.collection (company_id, document_id);
CALL platform.scope_to_company('sales.collection');

-- A positive amount is owed by the account, in the company's currency.
CREATE TABLE sales.ledger_entry (
  company_id uuid,
  id uuid,
  account_id uuid NOT NULL,
  document_id uuid,
  collection_id uuid,
  date date NOT NULL,
  due_date date NOT NULL,
  amount numeric NOT NULL,
  PRIMARY KEY (company_id, id),
  UNIQUE (company_id, document_id),
  FOREIGN KEY (company_id, account_id) REFERENCES sales.account,
  FOREIGN KEY (company_id, document_id) REFERENCES sales.document,
  FOREIGN KEY (company_id, collection_id) REFERENCES sales.collection
);
CREATE INDEX ON sales.ledger_entry (company_id, account_id, date, id) INCLUDE (amount);
CREATE INDEX ON sales.ledger_entry (company_id, collection_id) WHERE collection_id IS NOT NULL;
CALL platform.scope_to_company('sales.ledger_entry');

-- Sets a credit against a debit from a day on. A negative amount undoes that.
CREATE TABLE sales.settlement (
  company_id uuid,
  id uuid,
  account_id uuid NOT NULL,
  debit_id uuid NOT NULL,
  credit_id uuid NOT NULL,
  date date NOT NULL,
  amount numeric NOT NULL,
  PRIMARY KEY (company_id, id),
  FOREIGN KEY (company_id, account_id) REFERENCES sales.account,
  FOREIGN KEY (company_id, debit_id) REFERENCES sales.ledger_entry,
  FOREIGN KEY (company_id, credit_id) REFERENCES sales.ledger_entry
);
CREATE INDEX ON sales.settlement (company_id, debit_id);
CREATE INDEX ON sales.settlement (company_id, credit_id);
CREATE INDEX ON sales.settlement (company_id, account_id, date);
CALL platform.scope_to_company('sales.settlement');

-- Kept by triggers: the ledger entries that are not settled, and each account's sum.
CREATE TABLE sales.open_item (
  company_id uuid,
  id uuid,
  account_id uuid NOT NULL,
  due_date date NOT NULL,
  amount numeric NOT NULL,
  PRIMARY KEY (company_id, id),
  FOREIGN KEY (company_id, id) REFERENCES sales.ledger_entry,
  FOREIGN KEY (company_id, account_id) REFERENCES sales.account
);
CREATE INDEX ON sales.open_item (company_id, account_id, due_date, id) WHERE amount > 0;
CREATE INDEX ON sales.open_item (company_id, account_id, id);
CALL platform.scope_to_company('sales.open_item');

CREATE TABLE sales.account_balance (
  company_id uuid,
  account_id uuid,
  amount numeric NOT NULL,
  PRIMARY KEY (company_id, account_id),
  FOREIGN KEY (company_id, account_id) REFERENCES sales.account
);
CALL platform.scope_to_company('sales.account_balance');

-- What is ordered or delivered and not yet invoiced, in the company's currency.
CREATE TABLE sales.commitment (
  company_id uuid,
  document_id uuid,
  account_id uuid NOT NULL,
  amount numeric NOT NULL CHECK (amount > 0),
  PRIMARY KEY (company_id, document_id),
  FOREIGN KEY (company_id, document_id) REFERENCES sales.document,
  FOREIGN KEY (company_id, account_id) REFERENCES sales.account
);
CREATE INDEX ON sales.commitment (company_id, account_id);
CALL platform.scope_to_company('sales.commitment');

CREATE TABLE sales.credit_approval (
  company_id uuid,
  id uuid,
  account_id uuid NOT NULL,
  document_id uuid,
  amount numeric NOT NULL CHECK (amount > 0),
  used numeric NOT NULL CHECK (used BETWEEN 0 AND amount),
  expires_at timestamptz(3) NOT NULL,
  note text,
  client_id text NOT NULL,
  user_id uuid,
  PRIMARY KEY (company_id, id),
  FOREIGN KEY (company_id, account_id) REFERENCES sales.account
);
CREATE INDEX ON sales.credit_approval (company_id, account_id, expires_at);
CALL platform.scope_to_company('sales.credit_approval');

-- In the item's base unit. An empty colour, size or lot stands for none.
CREATE TABLE sales.stock_movement (
  company_id uuid,
  id uuid,
  kind text NOT NULL,
  warehouse_id uuid NOT NULL,
  item_id uuid NOT NULL,
  colour text NOT NULL,
  size text NOT NULL,
  lot text NOT NULL,
  quantity numeric NOT NULL,
  reserved numeric NOT NULL,
  document_id uuid,
  -- The document and position whose sale it is or takes back.
  origin text,
  note text,
  date date NOT NULL,
  moved_at timestamptz(3) NOT NULL,
  PRIMARY KEY (company_id, id),
  FOREIGN KEY (company_id, warehouse_id) REFERENCES sales.warehouse,
  FOREIGN KEY (company_id, item_id) REFERENCES sales.item,
  FOREIGN KEY (company_id, document_id) REFERENCES sales.document
);
CREATE INDEX ON sales.stock_movement (company_id, item_id, id);
CREATE INDEX ON sales.stock_movement (company_id, warehouse_id, date);
CREATE INDEX ON sales.stock_movement (company_id, document_id) WHERE document_id IS NOT NULL;
CREATE INDEX ON sales.stock_movement (company_id, origin) WHERE origin IS NOT NULL;
CALL platform.scope_to_company('sales.stock_movement');

-- Kept by a trigger: the sums of the movements.
CREATE TABLE sales.stock_level (
  company_id uuid,
  item_id uuid,
  warehouse_id uuid,
  colour text,
  size text,
  lot text,
  quantity numeric NOT NULL,
  reserved numeric NOT NULL,
  PRIMARY KEY (company_id, item_id, warehouse_id, colour, size, lot),
  FOREIGN KEY (company_id, item_id) REFERENCES sales.item,
  FOREIGN KEY (company_id, warehouse_id) REFERENCES sales.warehouse
);
CREATE INDEX ON sales.stock_level (company_id, warehouse_id);
CALL platform.scope_to_company('sales.stock_level');

CREATE FUNCTION sales.add_entries() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO sales.open_item SELECT company_id, id, account_id, due_date, amount FROM added WHERE amount <> 0;
  INSERT INTO sales.account_balance AS total SELECT company_id, account_id, sum(amount) FROM added GROUP BY 1, 2
  ON CONFLICT (company_id, account_id) DO UPDATE SET amount = total.amount + excluded.amount;
  RETURN NULL;
END $$;
CREATE TRIGGER totals AFTER INSERT ON sales.ledger_entry REFERENCING NEW TABLE AS added
FOR EACH STATEMENT EXECUTE FUNCTION sales.add_entries();

CREATE FUNCTION sales.settle() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO sales.open_item AS item
  SELECT company_id, id, account_id, due_date, CASE id WHEN NEW.debit_id THEN -NEW.amount ELSE NEW.amount END
  FROM sales.ledger_entry WHERE company_id = NEW.company_id AND id IN (NEW.debit_id, NEW.credit_id)
  ON CONFLICT (company_id, id) DO UPDATE SET amount = item.amount + excluded.amount;
  DELETE FROM sales.open_item WHERE company_id = NEW.company_id AND id IN (NEW.debit_id, NEW.credit_id) AND amount = 0;
  RETURN NULL;
END $$;
CREATE TRIGGER totals AFTER INSERT ON sales.settlement FOR EACH ROW EXECUTE FUNCTION sales.settle();

CREATE FUNCTION sales.add_movements() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO sales.stock_level AS level
  SELECT company_id, item_id, warehouse_id, colour, size, lot, sum(quantity), sum(reserved) FROM added GROUP BY 1, 2, 3, 4, 5, 6
  ON CONFLICT (company_id, item_id, warehouse_id, colour, size, lot)
  DO UPDATE SET quantity = level.quantity + excluded.quantity, reserved = level.reserved + excluded.reserved;
  RETURN NULL;
END $$;
CREATE TRIGGER totals AFTER INSERT ON sales.stock_movement REFERENCING NEW TABLE AS added
FOR EACH STATEMENT EXECUTE FUNCTION sales.add_movements();

CREATE FUNCTION sales.refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION 'A booked row of % never changes', TG_TABLE_NAME;
END $$;

CREATE FUNCTION sales.is_issued(document_id uuid) RETURNS boolean LANGUAGE sql STABLE
RETURN EXISTS (SELECT FROM sales.document WHERE id = document_id AND status <> 'DRAFT');

-- Whether a cancelled quotation or order lives on in one that was issued from its cancellations.
CREATE FUNCTION sales.is_reopened(cancelled_id uuid) RETURNS boolean LANGUAGE sql STABLE
RETURN EXISTS (
  WITH RECURSIVE later (id) AS (
    SELECT cancelled_id
    UNION SELECT line.document_id FROM later JOIN sales.document_line line ON line.source_document_id = later.id
  )
  SELECT FROM later JOIN sales.document USING (id) WHERE status = 'ISSUED' AND cancels_id IS NULL
);

-- An issued document can only be marked as cancelled.
CREATE TRIGGER booked BEFORE UPDATE ON sales.document FOR EACH ROW WHEN (
  OLD.status <> 'DRAFT' AND (
    (OLD.status, NEW.status) <> ('ISSUED', 'CANCELLED')
    OR to_jsonb(OLD) - '{status,version,updated_at}'::text[] <> to_jsonb(NEW) - '{status,version,updated_at}'::text[]
  )
) EXECUTE FUNCTION sales.refuse_change();
CREATE TRIGGER kept BEFORE DELETE ON sales.document
FOR EACH ROW WHEN (OLD.status <> 'DRAFT') EXECUTE FUNCTION sales.refuse_change();
CREATE TRIGGER booked BEFORE UPDATE OR DELETE ON sales.document_line
FOR EACH ROW WHEN (sales.is_issued(OLD.document_id)) EXECUTE FUNCTION sales.refuse_change();

-- What a role lets its user see. Each subquery on the view runs once per statement.
CREATE FUNCTION sales.sees_all_accounts() RETURNS boolean LANGUAGE sql STABLE PARALLEL SAFE
RETURN coalesce(platform.current_view() ->> 'accounts', 'ALL') = 'ALL';

CREATE POLICY in_view ON sales.account AS RESTRICTIVE USING (
  (SELECT sales.sees_all_accounts()) OR salesperson_id = (SELECT (platform.current_view() ->> 'userId')::uuid)
);
CREATE POLICY in_view ON sales.price_list AS RESTRICTIVE USING (
  (SELECT sales.sees_all_accounts()) OR account_id IS NULL OR EXISTS (SELECT FROM sales.account WHERE account.id = account_id)
);
CREATE POLICY in_view ON sales.price AS RESTRICTIVE USING (
  (SELECT sales.sees_all_accounts()) OR EXISTS (SELECT FROM sales.price_list WHERE price_list.id = price_list_id)
);

DO $$
DECLARE
  name text;
BEGIN
  FOREACH name IN ARRAY '{ledger_entry,settlement,stock_movement,document_signature,policy_rule_version,policy_use}'::text[] LOOP
    EXECUTE format('CREATE TRIGGER booked BEFORE UPDATE OR DELETE ON sales.%I FOR EACH ROW EXECUTE FUNCTION sales.refuse_change()', name);
  END LOOP;
  FOREACH name IN ARRAY '{site,document,collection,ledger_entry,settlement,open_item,account_balance,commitment,credit_approval}'::text[] LOOP
    EXECUTE format('CREATE POLICY in_view ON sales.%I AS RESTRICTIVE USING (
      (SELECT sales.sees_all_accounts()) OR EXISTS (SELECT FROM sales.account WHERE account.id = account_id))', name);
  END LOOP;
  FOREACH name IN ARRAY '{document_line,document_signature}'::text[] LOOP
    EXECUTE format('CREATE POLICY in_view ON sales.%I AS RESTRICTIVE USING (
      (SELECT sales.sees_all_accounts()) OR EXISTS (SELECT FROM sales.document WHERE document.id = document_id))', name);
  END LOOP;
END $$;
