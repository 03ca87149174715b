# A fictitious revision that starts with April's bills, whatever their days.
# yaml-language-server: $schema=../../tariff-catalog/src/main/resources/ryokin/catalog.schema.json
format: 1
kind: plan
id: mihon-revised
effective: 2026-04-01
name: {ja: 見本改定プラン（架空）, en: Sample Revised Plan (fictitious)}
retailer: {ja: 見本電力（架空）, en: Sample Power (fictitious)}
area: tokyo
source: &terms {document: terms, clause: 1, status: published}

documents:
  terms:
    title: {ja: 見本改定プラン要綱（架空）, en: Sample Revised Plan terms (fictitious)}

current-through: {day: 2027-03-31, source: *terms}
general-terms: {id: low-voltage, source: *terms}
revision: {bill-months-from: 2026-04, source: *terms}
usage: {rounding: half-up, source: *terms}

capacities:
  - {sizes: [30A, 40A, 50A, 60A], source: *terms}
capacity-change: {splits: everything, source: *terms}
registers:
  - {id: all, name: {ja: 使用電力量, en: All hours}, source: *terms}

charges:
  - {type: basic, name: {ja: 基本料金, en: Basic charge}, steps: [{per: 10A, rate: 300.00}], source: *terms}
  - {type: energy, name: {ja: 電力量料金, en: Energy charge}, register: all, rate: 35.00, source: *terms}

adjustments: {}
levy: {source: *terms}

# The totals are model-labelled.
examples:
  # The days in March pay the new rate too: 1,200 + 300 × 35 + 300 × 4.
  - name: {ja: "4月分", en: "April's bill"}
    period: {from: 2026-03-10, to: 2026-04-10}
    terms: [{plan: mihon-revised, capacity: 40A}]
    kwh: 300
    prices: {levy: 4}
    expect: {total: 12900}
