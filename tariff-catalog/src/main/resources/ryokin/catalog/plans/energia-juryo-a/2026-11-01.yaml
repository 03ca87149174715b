# yaml-language-server: $schema=../../../catalog.schema.json
format: 1
kind: plan
id: energia-juryo-a
effective: 2026-11-01
name: {ja: 中国電力 従量電灯A, en: Chugoku Electric Power Meter-Rate Lighting A}
retailer: {ja: 中国電力, en: Chugoku Electric Power}
area: chugoku
source:
  document: copies
  clause: {ja: 実施日, en: effective day}
  status: assumed
  note:
    ja: この版の実施日を 2026-11-01 としたのは仮定です。
    en: This version is assumed to take effect on 2026-11-01.

documents:
  copies:
    title: {ja: 第三者による料金表の写し, en: Third parties' copies of the rate table}
  practice:
    title: {ja: 小売電気事業者の一般的な取扱い, en: Common practice of Japanese retailers}

current-through:
  day: 2026-12-20
  source:
    document: practice
    clause: {ja: 料金改定, en: revisions}
    status: assumed
    note:
      ja: これより後の改定は確認していません。
      en: No later revision has been looked for.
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
    yen: 983.37
    source: &rates
      document: copies
      clause: {ja: 料金表, en: rate table}
      status: secondary
      note:
        ja: 料金は第三者による料金表の写しによるもので、公表された請求額とは照合していません。燃料費調整の算式が同時に変わったかは不明です。
        en: The rates were read in third parties' copies, and have not been checked against a published bill. Whether the fuel formula changed with them is not known.
    covers:
      kwh: 15
      source:
        document: practice
        clause: {ja: 最低料金, en: minimum charge}
        status: assumed
        note:
          ja: 最低料金とその kWh は日割りし、半額にはしません。その kWh には、使用量によらず1契約分の燃料費調整と、賦課金・値引きがかかります。
          en: The minimum charge and its kWh are prorated and never halved. Whatever is used, those kWh take one fuel adjustment, the levy and the subsidy.
    energy-name: {ja: 電力量料金, en: Energy}
    tiers:
      - {up-to: 120, rate: 33.32}
      - {up-to: 300, rate: 40.00}
      - {rate: 42.12}
    tier-proration: {rounding: half-up, source: *practice}
  - type: fixed-discount
    name: {ja: 口座振替割引, en: Direct-debit discount}
    option: direct-debit
    yen: 55.00
    source: &debit
      document: copies
      clause: {ja: 口座振替割引, en: direct debit}
      status: assumed
      note:
        ja: 口座振替割引の 55 円は、他社の従量電灯Aのモデル料金からの推定です。
        en: The 55 yen for direct debit is inferred from other utilities' published totals.
    proration: {source: *practice}

options:
  - {id: direct-debit, name: {ja: 口座振替, en: Direct debit}, source: *debit}

adjustments:
  fuel: {formula: chugoku-capped, source: *rates}
  island: {formula: island-chugoku, source: *rates}
  subsidy: {source: *practice}
levy: {source: *practice}

# 'catalog check' runs these. Their prices are stated here, and their totals are model-labelled unless named as published.
examples:
  - name: {ja: "3段階すべて", en: "All three tiers"}
    period: {from: 2027-07-10, to: 2027-08-10}
    terms: [{plan: energia-juryo-a}]
    kwh: 350
    prices: {fuel: -2.15, fuelCovered: -31.50, island: 0.02, islandCovered: 0.25, subsidy: 0, levy: 4}
    expect: {total: 14443}
  - name: {ja: "最低料金の範囲内", en: "Within the minimum charge"}
    period: {from: 2027-07-10, to: 2027-08-10}
    terms: [{plan: energia-juryo-a}]
    kwh: 5
    prices: {fuel: -2.15, fuelCovered: -31.50, island: 0.02, islandCovered: 0.25, subsidy: 1, levy: 4}
    expect: {total: 997}
  - name: {ja: "貿易統計価格から", en: "From trade prices"}
    period: {from: 2027-07-10, to: 2027-08-10}
    terms: [{plan: energia-juryo-a, options: [direct-debit]}]
    kwh: 260
    prices: {crude: 90000, lng: 95000, coal: 24000, subsidy: 2.5, levy: 3.49}
    expect: {total: 8170}
