# A fictitious plan: a basic charge by season, with none for an unused month outside winter, and tiers per contract kW.
# yaml-language-server: $schema=../../tariff-catalog/src/main/resources/ryokin/catalog.schema.json
format: 1
kind: plan
id: mihon-winter
effective: 2024-04-01
name: {ja: 見本融雪プラン（架空）, en: Sample Snow-melting Plan (fictitious)}
retailer: {ja: 見本電力（架空）, en: Sample Power (fictitious)}
area: tokyo
source: &terms {document: terms, clause: 1, status: published}

documents:
  terms:
    title: {ja: 見本融雪プラン要綱（架空）, en: Sample Snow-melting Plan terms (fictitious)}

current-through: {day: 2027-03-31, source: *terms}
general-terms: {id: low-voltage, source: *terms}
revision: {source: *terms}
usage: {rounding: half-up, source: *terms}

capacities:
  - {sizes: [0.5kW], source: *terms}
  - {from: 1kW, to: 49kW, source: *terms}
capacity-change: {splits: everything, source: *terms}

registers:
  - {id: all, name: {ja: 使用電力量, en: All hours}, source: *terms}

charges:
  - type: basic
    name: {ja: 基本料金, en: Basic charge}
    when: {bill-months: [12, 1, 2, 3]}
    steps: [{per: 1kW, rate: 900.00}]
    source: *terms
  - type: basic
    name: {ja: 基本料金, en: Basic charge}
    when: {bill-months: [4, 5, 6, 7, 8, 9, 10, 11], kwh: {above: 0}}
    steps: [{per: 1kW, rate: 300.00}]
    source: *terms
  - type: energy
    name: {ja: 電力量料金, en: Energy}
    register: all
    bounds: per-kw
    tiers: [{up-to: 125, rate: 24.00}, {rate: 31.00}]
    tier-proration: {rounding: half-up, source: *terms}
    source: *terms

adjustments:
  fuel: {formula: tokyo-capped, source: *terms}
  subsidy: {source: *terms}
levy: {source: *terms}

# The totals are model-labelled. Each comment gives the charges, then the levy.
examples:
  # 900 × 4 + 500 × 24 + 200 × 31; 700 × 4
  - name: {ja: "冬期、4kW", en: "Winter, at 4 kW"}
    period: {from: 2025-01-10, to: 2025-02-10}
    terms: [{plan: mihon-winter, capacity: 4kW}]
    kwh: 700
    prices: {fuel: 0, subsidy: 0, levy: 4}
    expect: {total: 24600}
  # 900 × 4; 0
  - name: {ja: "冬期は不使用でも基本料金", en: "An unused winter month"}
    period: {from: 2025-01-10, to: 2025-02-10}
    terms: [{plan: mihon-winter, capacity: 4kW}]
    kwh: 0
    prices: {fuel: 0, subsidy: 0, levy: 4}
    expect: {total: 3600}
  # 300 × 0.5 + 63 × 24 + 37 × 31; 100 × 4
  - name: {ja: "その他期、0.5kW", en: "Outside winter, at 0.5 kW"}
    period: {from: 2025-04-10, to: 2025-05-10}
    terms: [{plan: mihon-winter, capacity: 0.5kW}]
    kwh: 100
    prices: {fuel: 0, subsidy: 0, levy: 4}
    expect: {total: 3209}
  # 300 × 4 × 10 ÷ 30 + 167 × 24 + 33 × 31; 200 × 4
  - name: {ja: "その他期、10日間", en: "Outside winter, for 10 days"}
    period: {from: 2025-04-10, to: 2025-05-10}
    supply: {start: 2025-04-30}
    terms: [{plan: mihon-winter, capacity: 4kW}]
    kwh: 200
    prices: {fuel: 0, subsidy: 0, levy: 4}
    expect: {total: 6231}
  # Nothing at all
  - name: {ja: "その他期の不使用月", en: "An unused month outside winter"}
    period: {from: 2025-04-10, to: 2025-05-10}
    terms: [{plan: mihon-winter, capacity: 4kW}]
    kwh: 0
    prices: {fuel: 0, subsidy: 0, levy: 4}
    expect: {total: 0}
