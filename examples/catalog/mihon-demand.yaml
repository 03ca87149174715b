# A fictitious plan: contract power set by use (実量制), and a monthly price per kW.
# yaml-language-server: $schema=../../tariff-catalog/src/main/resources/ryokin/catalog.schema.json
format: 1
kind: plan
id: mihon-demand
effective: 2024-04-01
name: {ja: 見本実量制プラン（架空）, en: Sample Demand Plan (fictitious)}
retailer: {ja: 見本電力（架空）, en: Sample Power (fictitious)}
area: tokyo
source: &terms {document: terms, clause: 1, status: published}

documents:
  terms:
    title: {ja: 見本実量制プラン要綱（架空）, en: Sample Demand Plan terms (fictitious)}

current-through: {day: 2027-03-31, source: *terms}
general-terms: {id: low-voltage, source: *terms}
revision: {source: *terms}
usage: {rounding: half-up, source: *terms}

demand: {periods: 12, rounding: half-up, least-kw: 0.5, source: *terms}
registers:
  - {id: all, name: {ja: 使用電力量, en: All hours}, source: *terms}

charges:
  - type: basic
    name: {ja: 基本料金, en: Basic charge}
    steps:
      - {per: 1kW, rate: 290.00}
    half-on-no-use: {source: *terms}
    source: *terms
  - {type: energy, name: {ja: 電力量料金, en: Energy}, register: all, rate: 33.00, source: *terms}
  - {type: add-on, name: {ja: 容量拠出金, en: Capacity contribution}, series: mihon-capacity, per: kw, source: *terms}

adjustments:
  fuel: {formula: tokyo-capped, source: *terms}
  subsidy: {source: *terms}
levy: {source: *terms}

# The totals are model-labelled.
examples:
  # Twice 1.3 kWh is 2.6 kW, which rounds to 3. Each day uses 12 kWh.
  - name: {ja: "最大 1.3 kWh", en: "A peak of 1.3 kWh"}
    period: {from: 2025-07-10, to: 2025-08-10}
    terms: [{plan: mihon-demand}]
    everyDay: {"18:00-19:00": 1.3, "19:00-20:00": 0.3, "20:00-18:00": 0.2}
    prices: {fuel: 0, subsidy: 0, levy: 4, addOns: {mihon-capacity: 100}}
    expect: {total: 14934}
  - name: {ja: "使用なしは 0.5 kW の半額", en: "No use is half of 0.5 kW"}
    period: {from: 2025-07-10, to: 2025-08-10}
    terms: [{plan: mihon-demand}]
    everyDay: {"00:00-24:00": 0}
    prices: {fuel: 0, subsidy: 0, levy: 4, addOns: {mihon-capacity: 100}}
    expect: {total: 122}
