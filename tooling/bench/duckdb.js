// Usage: duckdb.js FILE [ROWS [KEYS]]. Runs the suite as one hand-written statement, or with ROWS writes the table.
import { DuckDBInstance } from "@duckdb/node-api";

const [file, rows, keys = "ascending"] = process.argv.slice(2);
const path = `'${file.replaceAll("'", "''")}'`;
const connection = await (await DuckDBInstance.create()).connect();

/** A whole number below `bound` that depends only on the row and on `salt`. */
const draw = (salt, bound) => `(hash(n, '${salt}') % ${bound})::int`;

const ASCENDING = "(n - (n % 99991 = 500)::int)";
/** No key comes more than twice, which the statement's count of repeated rows relies on. */
const KEYS = {
  ascending: ASCENDING,
  shuffled: `${ASCENDING} * 2654435761 % 4294967296`,
  text: `md5(${ASCENDING}::varchar)`,
  twice: `n % ${Math.ceil(rows / 2)}`,
};

const TABLE = `
  SELECT ${KEYS[keys]} AS id,
    ${draw("buyer", 500_000)} AS buyer,
    CASE WHEN ${draw("gap", 100)} > 0
      THEN 'buyer' || buyer || if(${draw("typo", 1000)} = 0, ' at ', '@') || 'example.org' END AS contact,
    if(${draw("odd", 4000)} = 0, 'void', ['open', 'billed', 'sent', 'refunded'][1 + ${draw("state", 4)}]) AS state,
    ['CA', 'ES', 'IT', 'MX', 'NG', 'PL', 'SE', 'VN'][1 + ${draw("region", 8)}] AS region,
    printf('ART-%05d', ${draw("article", 80_000)}) AS article,
    1 + ${draw("units", 24)} AS units,
    if(${draw("refund", 2500)} = 0, -5, ${draw("amount", 100_000)} / 100) AS amount,
    CASE WHEN ${draw("plain", 10)} > 0 THEN ${draw("rebate", 50)} / 100 END AS rebate,
    DATE '2023-01-01' + ${draw("placed", 730)} AS placed,
    placed + if(${draw("early", 1200)} = 0, -2, ${draw("sent", 10)}) AS sent,
    ${draw("wrapped", 9)} = 0 AS wrapped
  FROM range(${Number(rows)}) AS numbers(n)`;

const SUITE = `
  SELECT count(COLUMNS(*)), avg(amount), stddev_samp(amount), min(amount), sum(units),
    {
      key: 2 * (count(*) - count(DISTINCT id)),
      contact: count_if(NOT regexp_matches(contact, '^[^@ ]+@[^@ ]+\\.[a-z]+$')),
      article: count_if(NOT regexp_matches(article, '^ART-\\d{5}$')),
      state: count_if(state NOT IN ('open', 'billed', 'sent', 'refunded')),
      region: count_if(length(region) <> 2),
      amount: count_if(amount NOT BETWEEN 0 AND 1000),
      units: count_if(units < 1),
      rebate: count_if(rebate > 0.5),
      dates: count_if(sent < placed)
    } AS failing
  FROM ${path}`;

if (rows) await connection.run(`COPY (${TABLE}) TO ${path}`);
else console.log(JSON.stringify((await connection.runAndReadAll(SUITE)).getRowObjectsJson()[0].failing));
