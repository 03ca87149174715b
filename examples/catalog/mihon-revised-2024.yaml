# A fictitious plan whose later versions split no period.
# yaml-language-server: $schema=../../tariff-catalog/src/main/resources/ryokin/catalog.schema.json
format: 1
kind: plan
id: mihon-revised
effective: 2024-04-01
name: {ja: 見本改定プラン（架空）, en: Sample Revised Plan (fictitious)}
retailer: {ja: 見本電力（架空）, en: Sample Power (fictitious)}
area: tokyo
source: &terms {document: terms, clause: 1, status: published}

documents:
  terms:
    title: {ja: 見本改定プラン要綱（架空）, en: Sample Revised Plan terms (fictitious)}

current-through: {day: 2025-03-31, source: *terms}
general-terms: {id: low-voltage, source: *terms}
revision: {source: *terms}
usage: {rounding: half-up, source: *terms}

capacities:
  - {sizes: [30A, 40A, 50A, 60A], source: *terms}
capacity-change: {splits: everything, source: *terms}
registers:
  - {id: all, name: {ja: 使用電力量, en: All hours}, source: *terms}

charges:
  - {type: basic, name: {ja: 基本料金, en: Basic charge}, steps: [{per: 10A, rate: 300.00}], source: *terms}
  - {type: energy, name: {ja: 電力量料金, en: Energy charge}, register: all, rate: 30.00, source: *terms}

adjustments: {}
levy: {source: *terms}

# The totals are model-labelled.
examples:
  # The next version takes effect on 1 April, but this period began before it: 1,200 + 300 × 30 + 300 × 4.
  - name: {ja: "改定日をまたぐ期間", en: "Across the revision"}
    period: {from: 2025-03-10, to: 2025-04-10}
    terms: [{plan: mihon-revised, capacity: 40A}]
    kwh: 300
    prices: {levy: 4}
    expect: {total: 11400}
