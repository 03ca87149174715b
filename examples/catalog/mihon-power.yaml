# A fictitious plan: a power contract (低圧電力) per kW, with a summer rate and a power-factor step.
# yaml-language-server: $schema=../../tariff-catalog/src/main/resources/ryokin/catalog.schema.json
format: 1
kind: plan
id: mihon-power
effective: 2024-04-01
name: {ja: 見本動力プラン（架空）, en: Sample Power Plan (fictitious)}
retailer: {ja: 見本電力（架空）, en: Sample Power (fictitious)}
area: tokyo
source: &terms {document: terms, clause: 1, status: published}

documents:
  terms:
    title: {ja: 見本動力プラン要綱（架空）, en: Sample Power Plan terms (fictitious)}

current-through: {day: 2027-03-31, source: *terms}
general-terms: {id: low-voltage, source: *terms}
revision: {source: *terms}
usage: {rounding: half-up, source: *terms}

capacities:
  - {sizes: [0.5kW], source: *terms}
  - {from: 1kW, to: 49kW, source: *terms}
capacity-change: {splits: basic-charge, source: *terms}

registers:
  - {id: summer, name: {ja: 夏季, en: Summer}, dates: [07-01..09-30], source: *terms}
  - {id: other, name: {ja: その他季, en: Other seasons}, dates: [10-01..06-30], source: *terms}

charges:
  - type: basic
    name: {ja: 基本料金, en: Basic charge}
    steps:
      - {per: 1kW, rate: 1100.00}
    power-factor: {about: 85, percent: 5, source: *terms}
    half-on-no-use: {source: *terms}
    source: *terms
  - {type: energy, name: {ja: 夏季料金, en: Summer energy}, register: summer, rate: 27.00, source: *terms}
  - {type: energy, name: {ja: その他季料金, en: Other-season energy}, register: other, rate: 25.00, source: *terms}

adjustments:
  fuel: {formula: tokyo-capped, source: *terms}
  subsidy: {source: *terms}
levy: {source: *terms}

# The totals are model-labelled.
examples:
  # 21 days in June and 9 in July, at 24 kWh each.
  - name: {ja: "力率 90%、季節をまたぐ", en: "Power factor 90%, across two seasons"}
    period: {from: 2025-06-10, to: 2025-07-10}
    terms: [{plan: mihon-power, capacity: 8kW, powerFactor: 90}]
    everyDay: {"00:00-24:00": 0.5}
    prices: {fuel: 0, subsidy: 0, levy: 4}
    expect: {total: 29672}
  - name: {ja: "力率 80%、15 日間", en: "Power factor 80%, for 15 days"}
    period: {from: 2025-04-10, to: 2025-05-10}
    supply: {start: 2025-04-25}
    terms: [{plan: mihon-power, capacity: 8kW, powerFactor: 80}]
    kwh: 300
    prices: {fuel: 0, subsidy: 0, levy: 4}
    expect: {total: 13320}
