# A fictitious plan: energy at the spot price (市場連動) with a cap, fees per kWh, and a monthly add-on.
# yaml-language-server: $schema=../../tariff-catalog/src/main/resources/ryokin/catalog.schema.json
format: 1
kind: plan
id: mihon-market
effective: 2024-04-01
name: {ja: 見本市場連動プラン（架空）, en: Sample Market Plan (fictitious)}
retailer: {ja: 見本電力（架空）, en: Sample Power (fictitious)}
area: tokyo
source: &terms {document: terms, clause: 1, status: published}

documents:
  terms:
    title: {ja: 見本市場連動プラン要綱（架空）, en: Sample Market Plan terms (fictitious)}

current-through: {day: 2027-03-31, source: *terms}
general-terms: {id: low-voltage, source: *terms}
revision: {source: *terms}
usage: {rounding: half-up, source: *terms}

capacities:
  - {sizes: [30A, 40A, 50A, 60A], source: *terms}
capacity-change: {splits: everything, source: *terms}
registers:
  - {id: all, name: {ja: 使用電力量, en: All hours}, source: *terms}

options:
  - {id: green, name: {ja: 再エネ指定, en: Renewable supply}, source: *terms}
  - {id: direct-debit, name: {ja: 口座振替, en: Direct debit}, source: *terms}

charges:
  - type: basic
    name: {ja: 基本料金, en: Basic charge}
    steps:
      - {per: 10A, rate: 200.00}
    source: *terms
  - type: market
    name: {ja: 電源料金, en: Market energy}
    register: all
    loss-percent: 6.9
    tax-factor: 1.1
    rounding: {mode: floor, to: 0.01}
    cap: 80
    source: *terms
  - {type: per-kwh, name: {ja: 託送料金, en: Wheeling}, rate: 8.00, source: *terms}
  - {type: per-kwh, name: {ja: サービス料, en: Service fee}, rate: 5.50, source: *terms}
  - {type: add-on, name: {ja: 容量拠出金, en: Capacity contribution}, series: mihon-capacity-kwh, per: kwh, source: *terms}
  - {type: percent-fee, name: {ja: 再エネ指定料, en: Renewable supply fee}, option: green, percent: 2, of: [energy], source: *terms}
  - type: fixed-discount
    name: {ja: 口座振替割引, en: Direct-debit discount}
    option: direct-debit
    yen: 55
    proration: {source: *terms}
    source: *terms

adjustments:
  subsidy: {source: *terms}
levy: {source: *terms}

# The totals are model-labelled.
examples:
  # 10 yen comes to 11.81 a kWh. 120 yen is capped at 80, which comes to 94.52.
  - name: {ja: "夕方の高騰", en: "An evening spike"}
    period: {from: 2025-07-10, to: 2025-08-10}
    terms: [{plan: mihon-market, capacity: 40A}]
    everyDay: {"00:00-24:00": 0.5}
    spot: {"16:00-20:00": 120, "20:00-16:00": 10}
    prices: {subsidy: 0, levy: 4, addOns: {mihon-capacity-kwh: 1}}
    expect: {total: 33606}
  - name: {ja: "オプションあり", en: "With both options"}
    period: {from: 2025-07-10, to: 2025-08-10}
    terms: [{plan: mihon-market, capacity: 40A, options: [green, direct-debit]}]
    everyDay: {"00:00-24:00": 0.5}
    spot: {"16:00-20:00": 120, "20:00-16:00": 10}
    prices: {subsidy: 0, levy: 4, addOns: {mihon-capacity-kwh: 1}}
    expect: {total: 34133}
