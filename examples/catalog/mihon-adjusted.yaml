# A fictitious plan with two market adjustments: one on daytime prices with a dead band, and one on whole months.
# yaml-language-server: $schema=../../tariff-catalog/src/main/resources/ryokin/catalog.schema.json
format: 1
kind: plan
id: mihon-adjusted
effective: 2024-04-01
name: {ja: 見本市場調整プラン（架空）, en: Sample Adjusted Plan (fictitious)}
retailer: {ja: 見本電力（架空）, en: Sample Power (fictitious)}
area: tokyo
source: &terms {document: terms, clause: 1, status: published}

documents:
  terms:
    title: {ja: 見本市場調整プラン要綱（架空）, en: Sample Adjusted Plan terms (fictitious)}

current-through: {day: 2027-03-31, source: *terms}
general-terms: {id: low-voltage, source: *terms}
revision: {source: *terms}
usage: {rounding: half-up, source: *terms}

capacities:
  - {sizes: [30A, 40A, 50A, 60A], source: *terms}
capacity-change: {splits: everything, source: *terms}
registers:
  - {id: day, name: {ja: 昼間, en: Day}, hours: ["08:00-22:00"], source: *terms}
  - {id: night, name: {ja: 夜間, en: Night}, hours: ["22:00-08:00"], source: *terms}

charges:
  - {type: basic, name: {ja: 基本料金, en: Basic charge}, steps: [{per: 10A, rate: 300.00}], source: *terms}
  - {type: energy, name: {ja: 昼間料金, en: Day energy}, register: day, rate: 30.00, source: *terms}
  - {type: energy, name: {ja: 夜間料金, en: Night energy}, register: night, rate: 22.00, source: *terms}
  - type: market-adjustment
    name: {ja: 市場価格調整額, en: Market adjustment}
    window: {from: {months-before: 2, day: 21}, through: {months-before: 1, day: 20}}
    hours: ["08:00-16:00"]
    dead-band: {from: 8, to: 13}
    coefficients:
      - {registers: [night], coefficient: 0.25}
      - {bill-months: [7, 8, 9], coefficient: 0.6}
      - {coefficient: 0.4}
    roundings: &sen {mean: {mode: half-up, to: 0.01}, unit-price: {mode: half-up, to: 0.01}}
    source: *terms
  - type: market-adjustment
    name: {ja: 電源調達調整費, en: Procurement adjustment}
    window: {from: {months-before: 3}, through: {months-before: 2}}
    base: 10
    coefficient: 0.11
    roundings: *sen
    source: *terms

adjustments: {}
levy: {source: *terms}

# The totals are model-labelled.
examples:
  # 17.35 is 4.35 above the band: 2.61 by day and 1.09 by night. The whole day's mean of 13.78 adds 0.42.
  - name: {ja: "夏の高値", en: "Dear, in summer"}
    period: {from: 2025-07-10, to: 2025-08-10}
    terms: [{plan: mihon-adjusted, capacity: 40A}]
    kwhByBand: {day: 210, night: 100}
    spot: {"08:00-16:00": 17.35, "16:00-08:00": 12}
    prices: {levy: 4}
    expect: {total: 11727}
  # 5.50 is 2.50 below the band: −1.00 by day and −0.63 by night. The whole day's mean of 7.83 takes off 0.24.
  - name: {ja: "春の安値", en: "Cheap, in spring"}
    period: {from: 2025-04-10, to: 2025-05-10}
    terms: [{plan: mihon-adjusted, capacity: 40A}]
    kwhByBand: {day: 210, night: 100}
    spot: {"08:00-16:00": 5.50, "16:00-08:00": 9}
    prices: {levy: 4}
    expect: {total: 10592}
  # 13 is on the band's edge, and the whole day's mean is the base.
  - name: {ja: "調整なし", en: "No adjustment"}
    period: {from: 2025-04-10, to: 2025-05-10}
    terms: [{plan: mihon-adjusted, capacity: 40A}]
    kwhByBand: {day: 210, night: 100}
    spot: {"08:00-16:00": 13, "16:00-08:00": 8.50}
    prices: {levy: 4}
    expect: {total: 10940}
  # The mean is never taken over the half hours that happen to be known.
  - name: {ja: "スポット価格がない", en: "No spot prices"}
    period: {from: 2025-04-10, to: 2025-05-10}
    terms: [{plan: mihon-adjusted, capacity: 40A}]
    kwhByBand: {day: 210, night: 100}
    prices: {levy: 4}
    expect: {error: missing-price}
