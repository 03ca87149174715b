// The month of docs/integration.md, on generated types. It fails if an answer is not the guide's.
import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import createClient from "openapi-fetch";
import type { components, paths } from "./target/ryokin.js";

type Schemas = components["schemas"];

const api = createClient<paths>({
  baseUrl: process.env.RYOKIN_URL,
  headers: { Authorization: `Bearer ${process.env.RYOKIN_KEY}` },
});
const [id, supplyPoint, month, start] = ["C-2", "0200000000000000009002", "2024-12", "2024-12-09"];

// Sign a customer. A refusal lists each condition that fails.
const contract = (capacity: string, more: Schemas["Facts"]): Schemas["ContractRequest"] => {
  const facts = { "lighting-use": true, "gas-contract": true, "gas-same-premises": true, "gas-same-name": true, ...more };
  return { id, customerName: "見本 太郎", supplyPoint, start, readingDay: 10, terms: [{ plan: "echiten-home", capacity, facts }] };
};
const refused = await api.POST("/v1/contracts", { body: contract("20A", {}) });
assert.deepEqual(refused.error?.problems.map((fault) => fault.rule), ["capacity", "gas-same-payment"]);
assert.equal(refused.error?.problems[1].canOverride, false);
const signed = await api.POST("/v1/contracts", {
  params: { header: { "Idempotency-Key": `sign-${id}` } },
  body: contract("40A", { "gas-same-payment": true, "power-contract-kw": 0 }),
});
assert.equal(signed.response.status, 201);
const found = await ok(api.GET("/v1/contracts", { params: { query: { q: "見本太郎", status: "active" } } }));
assert.deepEqual(found.items.map((one) => one.id), [id]);

// Deliver readings, and record the month's price.
const delivered = await ok(api.POST("/v1/readings", { body: { ...day(0.4), quality: "preliminary" } }));
assert.equal(delivered.counts.valuesStored, 48);
const price = { series: "unit-price:tohoku", billMonth: month, value: "-7.00", source: "Our notice for December" };
assert.ok((await ok(api.POST("/v1/prices", { body: { prices: [{ ...price, status: "published" }] } }))).applied);

// Bill.
assert.equal((await run()).issued, 1);
const [first] = (await ok(api.GET("/v1/bills", { params: { query: { month, contractId: id } } }))).items;
assert.deepEqual([first.kwh, first.total, first.levy, first.tax], [10, 347, 34, 31]);

// Correct: confirmed values differ, so the next run supersedes the bill.
await ok(api.POST("/v1/readings", { body: { ...day(0.9), reason: "Confirmed values" } }));
assert.equal((await run()).superseded, 1);
const billOf = (number: number) => ok(api.GET("/v1/bills/{number}", { params: { path: { number } } }));
const bill = await billOf((await billOf(first.number)).supersededBy!);
assert.deepEqual([bill.total, bill.difference, bill.correction?.changed], [415, 68, ["readings"]]);

// Follow every bill. The differences add up to what has been billed.
let billed = 0;
for (const event of (await ok(api.GET("/v1/events", { params: { query: { type: ["bill.*", "run.ended"] } } }))).items) {
  if (event.type === "bill.issued" && event.data.contractId === id) billed += event.data.difference;
}
assert.equal(billed, 415);

// Fetch the statement, hand in a file of payments, and reconcile with another system's bills.
const pdf = await ok(api.GET("/v1/bills/{number}/statement", {
  params: { path: { number: bill.number }, query: { format: "pdf" } },
  parseAs: "blob",
}));
assert.equal(await pdf.slice(0, 5).text(), "%PDF-");
await upload("payments", `contract_id,bill_month,paid_on,amount\n${id},${month},2024-12-15,415\n`);
assert.equal((await ok(api.GET("/v1/contracts/{id}/ledger", { params: { path: { id } } }))).balance, 0);
const invoice = await ok(api.GET("/v1/bills/{number}/invoice", { params: { path: { number: bill.number } } }));
assert.equal(invoice.total, 415);
const compared = await upload("bills", `contract_id,bill_month,total\n${id},${month},400\n`);
assert.equal(compared.report?.reconciliation?.firstDifferences[0].difference, "15");

// Change the contract, under the ETag that it was last seen with.
const changed = await ok(api.POST("/v1/contracts/{id}/changes", {
  params: { path: { id }, header: { "If-Match": signed.response.headers.get("ETag")! } },
  body: {
    type: "capacity", on: "2025-02-01", capacity: "60A", reason: "The customer asked",
    overrides: { "capacity-lock": "Medical equipment was installed" },
  },
}));
assert.equal(changed.terms[1].from, "2025-02-10");

console.log(`The TypeScript client billed ${billed} yen, and it is paid.`);

/** The day of the move, with the given kWh in each half hour from 17:00 to 19:00. */
function day(evening: number): Schemas["ReadingDelivery"] {
  const spans = [[12, 0.1], [4, 0.3], [18, 0.2], [4, evening], [4, 0.4], [2, 0.2], [4, 0.1]];
  return { supplyPoint, readings: [{ date: start, kwh: spans.flatMap(([count, kwh]) => Array<number>(count).fill(kwh)) }] };
}

async function run() {
  const { id } = await ok(api.POST("/v1/billing-runs", { body: { month } }));
  return (await finished(() => ok(api.GET("/v1/billing-runs/{id}", { params: { path: { id } } })))).counts;
}

async function upload(kind: "payments" | "bills", file: string) {
  const { id } = await ok(api.POST("/v1/jobs", {
    params: { query: { kind } },
    headers: { "Content-Type": "application/octet-stream" },
    body: file,
    bodySerializer: (body) => body,
  }));
  return finished(() => ok(api.GET("/v1/jobs/{id}", { params: { path: { id } } })));
}

async function finished<T extends { status: string }>(ask: () => Promise<T>): Promise<T> {
  let answer = await ask();
  for (let tries = 0; tries < 600 && ["queued", "running"].includes(answer.status); tries++) {
    await sleep(200);
    answer = await ask();
  }
  assert.equal(answer.status, "finished");
  return answer;
}

async function ok<T>(call: Promise<{ data?: T; error?: Schemas["Problem"] }>): Promise<T> {
  const { data, error } = await call;
  assert.ok(data, error?.detail);
  return data;
}
