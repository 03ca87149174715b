# A fictitious plan: weekdays and holidays, a summer band, tiers inside a band, and options.
# yaml-language-server: $schema=../../tariff-catalog/src/main/resources/ryokin/catalog.schema.json
format: 1
kind: plan
id: mihon-holiday
effective: 2024-04-01
name: {ja: 見本ホリデープラン（架空）, en: Sample Holiday Plan (fictitious)}
retailer: {ja: 見本電力（架空）, en: Sample Power (fictitious)}
area: tokyo
source: &terms {document: terms, clause: 1, status: published}

documents:
  terms:
    title: {ja: 見本ホリデープラン要綱（架空）, en: Sample Holiday Plan terms (fictitious)}

current-through: {day: 2027-03-31, source: *terms}
general-terms: {id: low-voltage, source: *terms}
revision: {source: *terms}
usage: {rounding: half-up, source: *terms}

capacities:
  - {sizes: [30A, 40A, 50A, 60A], source: *terms}
capacity-change: {splits: everything, source: *terms}

holidays:
  days-of-week: [saturday, sunday]
  national: true
  dates: [01-02..01-03, 04-30..05-02, 12-30..12-31]
  source: *terms
registers:
  - {id: peak, name: {ja: 夏季ピーク, en: Summer peak}, days: weekdays, dates: [07-01..09-30], hours: ["13:00-16:00"], source: *terms}
  - id: day
    name: {ja: 平日昼間, en: Weekday daytime}
    when:
      - {days: weekdays, dates: [07-01..09-30], hours: ["08:00-13:00", "16:00-22:00"]}
      - {days: weekdays, dates: [10-01..06-30], hours: ["08:00-22:00"]}
    source: *terms
  - id: off-peak
    name: {ja: 夜間・休日, en: Nights and holidays}
    when:
      - {days: weekdays, hours: ["22:00-08:00"]}
      - {days: holidays}
    source: *terms

options:
  - {id: gas-set, name: {ja: ガスセット, en: Gas bundle}, needs-fact: gas-contract, source: *terms}
  - {id: paper-bill, name: {ja: 紙の請求書, en: Paper bill}, source: *terms}

charges:
  - type: basic
    name: {ja: 基本料金, en: Basic charge}
    steps:
      - {per: 10A, rate: 300.00}
    half-on-no-use: {source: *terms}
    source: *terms
  - {type: energy, name: {ja: ピーク料金, en: Peak energy}, register: peak, rate: 55.00, source: *terms}
  - type: energy
    name: {ja: 昼間料金, en: Day energy}
    register: day
    tiers:
      - {up-to: 100, rate: 32.00}
      - {rate: 42.00}
    tier-proration: {rounding: half-up, source: *terms}
    source: *terms
  - {type: energy, name: {ja: 夜間・休日料金, en: Off-peak energy}, register: off-peak, rate: 27.00, source: *terms}
  - type: percent-discount
    name: {ja: ガスセット割引, en: Gas bundle discount}
    option: gas-set
    percent: 3
    of: [basic, energy]
    cap: 1000
    rounding: floor
    source: *terms
  - {type: fixed-fee, name: {ja: 請求書発行手数料, en: Paper bill fee}, option: paper-bill, yen: 220, source: *terms}

adjustments:
  fuel: {formula: tokyo-capped, source: *terms}
  subsidy: {source: *terms}
levy: {source: *terms}

# The totals are model-labelled.
examples:
  # 16 of the 30 days are weekdays: 224 kWh by day, and 496 off peak.
  - name: {ja: "大型連休", en: "Golden Week"}
    period: {from: 2025-04-10, to: 2025-05-10}
    terms: [{plan: mihon-holiday, capacity: 40A}]
    everyDay: {"00:00-24:00": 0.5}
    prices: {fuel: 0, subsidy: 0, levy: 4}
    expect: {total: 25880}
  # 21 of the 31 days are weekdays: 63 kWh at the peak, 231 by day, and 450 off peak.
  - name: {ja: "夏、オプションあり", en: "Summer, with both options"}
    period: {from: 2025-07-10, to: 2025-08-10}
    terms: [{plan: mihon-holiday, capacity: 40A, options: [gas-set, paper-bill]}]
    everyDay: {"00:00-24:00": 0.5}
    prices: {fuel: 0, subsidy: 0, levy: 4}
    expect: {total: 27948}
