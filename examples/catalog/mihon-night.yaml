# A fictitious plan, to copy from. Save the schema beside your files with: ryokin catalog schema > catalog.schema.json
# yaml-language-server: $schema=../../tariff-catalog/src/main/resources/ryokin/catalog.schema.json
format: 1
kind: plan
id: mihon-night
effective: 2024-04-01
name: {ja: 見本ナイトプラン（架空）, en: Sample Night Plan (fictitious)}
retailer: {ja: 見本電力（架空）, en: Sample Power (fictitious)}
area: tohoku
# An anchor (&) names a source, and an alias (*) repeats it.
source: &terms {document: terms, clause: 1, status: published}

documents:
  terms:
    title: {ja: 見本ナイトプラン要綱（架空）, en: Sample Night Plan terms (fictitious)}

current-through: {day: 2027-03-31, source: *terms}
general-terms: {id: low-voltage, source: *terms}
revision: {source: *terms}

capacities:
  - {sizes: [30A, 40A, 50A, 60A], source: *terms}
capacity-change: {splits: everything, source: *terms}

usage: {rounding: half-up, source: *terms}
registers:
  - {id: day, name: {ja: 昼間, en: Day}, hours: ["07:00-23:00"], source: *terms}
  - {id: night, name: {ja: 夜間, en: Night}, hours: ["23:00-07:00"], source: *terms}

charges:
  - type: basic
    name: {ja: 基本料金, en: Basic charge}
    steps:
      - {per: 10A, rate: 300.00}
    source: {document: terms, clause: 2(1), status: published}
    half-on-no-use: {source: *terms}
  - type: energy
    name: {ja: 昼間料金, en: Day energy}
    register: day
    tiers:
      - {up-to: 100, rate: 30.00}
      - {rate: 40.00}
    tier-proration: {rounding: half-up, source: *terms}
    source: {document: terms, clause: 2(2), status: published}
  - type: energy
    name: {ja: 夜間料金, en: Night energy}
    register: night
    rate: 20.00
    source: {document: terms, clause: 2(3), status: published}

adjustments:
  fuel: {formula: tohoku, source: *terms}
  subsidy: {source: *terms}
levy: {source: *terms}

# 'catalog check' runs these. Their prices are stated here, and their totals are model-labelled.
examples:
  - name: {ja: "昼 150 kWh、夜 200 kWh", en: "150 kWh by day and 200 by night"}
    period: {from: 2025-07-10, to: 2025-08-10}
    terms: [{plan: mihon-night, capacity: 40A}]
    kwhByBand: {day: 150, night: 200}
    prices: {fuel: -5, subsidy: 0, levy: 4}
    expect: {total: 9850}
