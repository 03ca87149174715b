# yaml-language-server: $schema=../../../catalog.schema.json
format: 1
kind: plan
id: okiden-juryo
effective: 2024-04-01
name: {ja: 沖縄電力 従量電灯, en: Okinawa Electric Power Meter-Rate Lighting}
retailer: {ja: 沖縄電力, en: Okinawa Electric Power}
area: okinawa
source:
  document: copies
  clause: {ja: 実施日, en: effective day}
  status: assumed
  note:
    ja: この版の実施日を 2024-04-01 としたのは仮定です。
    en: This version is assumed to take effect on 2024-04-01.

documents:
  copies:
    title: {ja: 第三者による料金表の写し, en: Third parties' copies of the rate table}
  practice:
    title: {ja: 小売電気事業者の一般的な取扱い, en: Common practice of Japanese retailers}

current-through:
  day: 2026-10-31
  source:
    document: practice
    clause: {ja: 料金改定, en: revisions}
    status: assumed
    note:
      ja: 多くの事業者が2026年11月に改定したと伝えられています。
      en: Most utilities are reported to have revised rates in November 2026.
general-terms:
  id: low-voltage
  source: &practice
    document: practice
    clause: {ja: 約款, en: general terms}
    status: assumed
    note:
      ja: このプランの約款は入手していないため、日割り・端数処理・賦課金・値引きは一般的な取扱いによります。
      en: The plan's own terms are not held, so proration, rounding, the levy and the subsidy follow common practice.
revision: {source: *practice}

usage: {rounding: half-up, source: *practice}
registers:
  - {id: all, name: {ja: 使用電力量, en: All hours}, source: *practice}

charges:
  - type: minimum
    name: {ja: 最低料金, en: Minimum charge}
    register: all
    yen: 643.05
    source: &rates
      document: copies
      clause: {ja: 料金表, en: rate table}
      status: secondary
      note:
        ja: 料金は第三者による料金表の写しによるもので、公表された請求額とは照合していません。
        en: The rates were read in third parties' copies, and have not been checked against a published bill.
    covers:
      kwh: 10
      source:
        document: practice
        clause: {ja: 最低料金, en: minimum charge}
        status: assumed
        note:
          ja: 最低料金とその kWh は日割りし、半額にはしません。その kWh には、使用量によらず1契約分の燃料費調整と、賦課金・値引きがかかります。
          en: The minimum charge and its kWh are prorated and never halved. Whatever is used, those kWh take one fuel adjustment, the levy and the subsidy.
    energy-name: {ja: 電力量料金, en: Energy}
    tiers:
      - {up-to: 120, rate: 40.20}
      - {up-to: 300, rate: 45.74}
      - {rate: 47.72}
    tier-proration: {rounding: half-up, source: *practice}

adjustments:
  fuel: {formula: okinawa-capped, source: *rates}
  island: {formula: island-okinawa, source: *rates}
  subsidy: {source: *practice}
levy: {source: *practice}

# 'catalog check' runs these. Their prices are stated here, and their totals are model-labelled unless named as published.
examples:
  - name: {ja: "3段階すべて", en: "All three tiers"}
    period: {from: 2024-07-10, to: 2024-08-10}
    terms: [{plan: okiden-juryo}]
    kwh: 350
    prices: {fuel: -2.15, fuelCovered: -31.50, island: 0.02, islandCovered: 0.25, subsidy: 0, levy: 4}
    expect: {total: 16328}
  - name: {ja: "最低料金の範囲内", en: "Within the minimum charge"}
    period: {from: 2024-07-10, to: 2024-08-10}
    terms: [{plan: okiden-juryo}]
    kwh: 5
    prices: {fuel: -2.15, fuelCovered: -31.50, island: 0.02, islandCovered: 0.25, subsidy: 1, levy: 4}
    expect: {total: 641}
  - name: {ja: "値引き後の公表単価から", en: "From net prices"}
    period: {from: 2024-07-10, to: 2024-08-10}
    terms: [{plan: okiden-juryo}]
    kwh: 260
    prices: {netFuel: -12.30, netFuelCovered: -123.05, subsidy: 2.5, levy: 3.49}
    expect: {total: 9177}
