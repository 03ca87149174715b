# A fictitious plan: a basic charge by the day, rates by amperes, a fee that is never prorated, and a floor of zero.
# yaml-language-server: $schema=../../tariff-catalog/src/main/resources/ryokin/catalog.schema.json
format: 1
kind: plan
id: mihon-daily
effective: 2024-04-01
name: {ja: 見本日割プラン（架空）, en: Sample Daily Plan (fictitious)}
retailer: {ja: 見本電力（架空）, en: Sample Power (fictitious)}
area: tokyo
source: &terms {document: terms, clause: 1, status: published}

documents:
  terms:
    title: {ja: 見本日割プラン要綱（架空）, en: Sample Daily Plan terms (fictitious)}

current-through: {day: 2027-03-31, source: *terms}
general-terms: {id: low-voltage, source: *terms}
revision: {source: *terms}
usage: {rounding: half-up, source: *terms}

capacities:
  - {sizes: [20A, 30A, 40A, 50A, 60A], source: *terms}
capacity-change: {splits: everything, source: *terms}
options:
  - {id: paper-bill, name: {ja: 紙の請求書, en: Paper bill}, source: *terms}
  - {id: gas-set, name: {ja: ガスとのセット契約, en: Gas too}, source: *terms}

registers:
  - {id: all, name: {ja: 使用電力量, en: All hours}, source: *terms}

charges:
  - {type: basic, name: {ja: 基本料金, en: Basic charge}, per: day, steps: [{per: 10A, rate: 9.70}], source: *terms}
  - type: energy
    name: {ja: 電力量料金, en: Energy}
    register: all
    when: {capacities: [20A, 30A]}
    tiers: [{up-to: 120, rate: 30.00}, {rate: 36.00}]
    tier-proration: {rounding: half-up, source: *terms}
    source: *terms
  - type: energy
    name: {ja: 電力量料金, en: Energy}
    register: all
    when: {capacities: [40A, 50A, 60A]}
    tiers: [{up-to: 120, rate: 29.00}, {rate: 34.00}]
    tier-proration: {rounding: half-up, source: *terms}
    source: *terms
  - {type: fixed-fee, name: {ja: 請求書発行手数料, en: Paper bill fee}, option: paper-bill, yen: 220, per: bill, source: *terms}
  - {type: fixed-discount, name: {ja: セット割, en: Gas discount}, option: gas-set, yen: 1000, per: bill, source: *terms}
  - {type: zero-floor, name: {ja: 下限調整額, en: Raised to zero}, source: *terms}

adjustments:
  fuel: {formula: tokyo-capped, source: *terms}
  subsidy: {source: *terms}
levy: {source: *terms}

# The totals are model-labelled. Each comment gives the charges, then the levy.
examples:
  # 9.70 × 3 × 31 + 120 × 30 + 130 × 36; 250 × 4
  - name: {ja: "30A、31日間", en: "30 A for 31 days"}
    period: {from: 2025-05-10, to: 2025-06-10}
    terms: [{plan: mihon-daily, capacity: 30A}]
    kwh: 250
    prices: {fuel: 0, subsidy: 0, levy: 4}
    expect: {total: 10182}
  # 9.70 × 4 × 10 + 40 × 29 + 60 × 34 + 220; 100 × 4
  - name: {ja: "10日間でも手数料は全額", en: "The whole fee for 10 days"}
    period: {from: 2025-04-10, to: 2025-05-10}
    supply: {start: 2025-04-30}
    terms: [{plan: mihon-daily, capacity: 40A, options: [paper-bill]}]
    kwh: 100
    prices: {fuel: 0, subsidy: 0, levy: 4}
    expect: {total: 4208}
  # 9.70 × (3 + 4) × 15 + 60 × 30 + 90 × 36 + 60 × 29 + 90 × 34 + 220; 300 × 4
  - name: {ja: "期間中に 30A から 40A へ", en: "From 30 A to 40 A within the period"}
    period: {from: 2025-04-10, to: 2025-05-10}
    terms: [{plan: mihon-daily, capacity: 30A, options: [paper-bill]}, {from: 2025-04-25, plan: mihon-daily, capacity: 40A, options: [paper-bill]}]
    kwh: 300
    prices: {fuel: 0, subsidy: 0, levy: 4}
    expect: {total: 12278}
  # 9.70 × 2 × 30 + 10 × 30 − 10 × 7 − 1,000 is below 0; 10 × 4
  - name: {ja: "割引が料金を上回る", en: "A discount above the charges"}
    period: {from: 2025-04-10, to: 2025-05-10}
    terms: [{plan: mihon-daily, capacity: 20A, options: [gas-set]}]
    kwh: 10
    prices: {fuel: -7, subsidy: 0, levy: 4}
    expect: {total: 40}
