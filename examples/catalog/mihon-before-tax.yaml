# A fictitious plan whose rates are before tax, on general terms that extend the shipped ones.
# yaml-language-server: $schema=../../tariff-catalog/src/main/resources/ryokin/catalog.schema.json
format: 1
kind: plan
id: mihon-before-tax
effective: 2024-04-01
name: {ja: 見本税抜プラン（架空）, en: Sample Before-Tax Plan (fictitious)}
retailer: {ja: 見本電力（架空）, en: Sample Power (fictitious)}
area: tokyo
source: &terms {document: terms, clause: 1, status: published}

documents:
  terms:
    title: {ja: 見本税抜プラン要綱（架空）, en: Sample Before-Tax Plan terms (fictitious)}

current-through: {day: 2027-03-31, source: *terms}
general-terms: {id: mihon-terms, source: *terms}
revision: {source: *terms}
rates-before-tax: {source: *terms}
usage: {rounding: half-up, source: *terms}

capacities:
  - {sizes: [30A, 40A, 50A, 60A], source: *terms}
capacity-change: {splits: everything, source: *terms}
registers:
  - {id: all, name: {ja: 使用電力量, en: All hours}, source: *terms}

charges:
  - {type: basic, name: {ja: 基本料金, en: Basic charge}, steps: [{per: 10A, rate: 300.00}], source: *terms}
  - {type: energy, name: {ja: 電力量料金, en: Energy charge}, register: all, rate: 27.15, source: *terms}
  - {type: percent-discount, name: {ja: 見本割引, en: Sample discount}, percent: 3, of: [basic, energy, adjustments], source: *terms}

adjustments:
  fuel: {formula: tokyo-capped, source: *terms}
  subsidy: {source: *terms}
levy: {source: *terms}

# The totals are model-labelled.
examples:
  # ((1,200 + 301 × 27.15) × 1.1 − 301 × 3.50) × 0.97, rounded half up, and a levy of 1,197.
  - name: {ja: "税率10%", en: "Tax at 10%"}
    period: {from: 2026-08-10, to: 2026-09-10}
    terms: [{plan: mihon-before-tax, capacity: 40A}]
    kwh: 301
    prices: {fuel: -1.50, subsidy: 2, levy: 3.98}
    expect: {total: 10175, tax: 925}
  # Supply began before 1 October, and the meter is read by the 31st.
  - name: {ja: "経過措置", en: "In the transition"}
    period: {from: 2026-09-10, to: 2026-10-10}
    terms: [{plan: mihon-before-tax, capacity: 40A}]
    kwh: 301
    prices: {fuel: -1.50, subsidy: 2, levy: 3.98}
    expect: {total: 10175, tax: 925}
  # ((1,200 × 8 ÷ 30 + 80 × 27.15) × 1.12 − 80 × 3.50) × 0.97, and a levy of 318.
  - name: {ja: "施行日後の入居", en: "Moving in after the new rate"}
    period: {from: 2026-09-10, to: 2026-10-10}
    supply: {start: 2026-10-02}
    terms: [{plan: mihon-before-tax, capacity: 40A}]
    kwh: 80
    prices: {fuel: -1.50, subsidy: 2, levy: 3.98}
    expect: {total: 2754, tax: 295}
  # As the first, with 1.12.
  - name: {ja: "税率12%", en: "Tax at 12%"}
    period: {from: 2026-10-10, to: 2026-11-10}
    terms: [{plan: mihon-before-tax, capacity: 40A}]
    kwh: 301
    prices: {fuel: -1.50, subsidy: 2, levy: 3.98}
    expect: {total: 10357, tax: 1109}
