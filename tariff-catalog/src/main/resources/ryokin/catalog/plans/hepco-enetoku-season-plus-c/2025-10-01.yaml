# yaml-language-server: $schema=../../../catalog.schema.json
format: 1
kind: plan
id: hepco-enetoku-season-plus-c
effective: 2025-10-01
name: {ja: エネとくシーズンプラスC, en: Enetoku Season Plus C}
retailer: {ja: 北海道電力, en: Hokkaido Electric Power}
area: hokkaido
source: {document: terms, clause: 附則1, status: published}

documents:
  terms:
    title: {ja: エネとくシーズンプラス 需給契約要綱（2025年10月1日実施）, en: Enetoku Season Plus terms (2025-10-01)}
  practice:
    title: {ja: 小売電気事業者の一般的な取扱い, en: Common practice of Japanese retailers}

current-through:
  day: 2026-10-31
  source:
    document: practice
    clause: {ja: 料金改定, en: revisions}
    status: assumed
    note:
      ja: 多くの事業者が2026年11月に改定したと伝えられていますが、このプランの改定内容は入手していません。
      en: Most utilities are reported to have revised rates in November 2026. No such revision of this plan is held.
general-terms:
  id: low-voltage
  source:
    document: practice
    clause: {ja: 約款, en: general terms}
    status: assumed
    note:
      ja: このプランの約款は入手していないため、一般的な取扱いで補っています。
      en: The plan's own general terms are not held, so common practice stands in for them.
revision:
  source: {document: terms, clause: 附則3, status: published}

capacities:
  - from: 7kVA
    to: 10kVA
    source: {document: terms, clause: 3(1)ハ, status: published}
capacity-change:
  splits: basic-charge
  source:
    document: terms
    clause: "3(7)ハ, 別表2(2)"
    status: assumed
    note:
      ja: 容量だけの変更では、定額料金とともにその適用電力量も日割りしません。
      en: A change of capacity alone leaves the allowance whole, as it does the flat charge.

usage:
  rounding: half-up
  source: {document: terms, clause: 3(6), status: published}
registers:
  - id: winter
    name: {ja: 冬期間, en: Winter}
    dates: [11-01..02-29]
    source: {document: terms, clause: 3(4)イ, status: published}
  - id: other
    name: {ja: その他期間, en: Other seasons}
    dates: [03-01..10-31]
    source: {document: terms, clause: 3(4)ロ, status: published}

charges:
  - type: basic
    name: {ja: 基本料金, en: Basic charge}
    steps:
      - {per: 1kVA, rate: 429.00}
    source: {document: terms, clause: 3(5)イ, status: published}
    half-on-no-use:
      source: {document: terms, clause: 3(5)イ, status: published}

  - type: flat
    name: {ja: 冬期間, en: Winter}
    register: winter
    yen: 7266.00
    allowance: 200
    rate: 45.78
    source: {document: terms, clause: 3(5)ロ, status: published}
    allowance-proration:
      rounding: half-up
      source: {document: terms, clause: 別表2, status: published}
  - type: flat
    name: {ja: その他期間, en: Other seasons}
    register: other
    yen: 6474.00
    allowance: 200
    rate: 40.28
    source: {document: terms, clause: 3(5)ロ, status: published}
    allowance-proration:
      rounding: half-up
      source: {document: terms, clause: 別表2, status: published}

  - type: fixed-discount
    name: {ja: エアコン割引, en: Air-conditioner discount}
    yen: 330.00
    source: {document: terms, clause: 3(5)ハ, status: published}
    half-on-no-use:
      source: {document: terms, clause: 3(5)ハ, status: published}
    limited-to-bill:
      source: {document: terms, clause: 3(5)ハ, status: published}
    proration:
      source:
        document: terms
        clause: 3(7)ハ
        status: assumed
        note:
          ja: エアコン割引額は基本料金に準じて日割りします。
          en: The air-conditioner discount is prorated like the basic charge.

adjustments:
  fuel:
    formula: hokkaido
    source: {document: terms, clause: 3(5), status: published}
  island:
    formula: island
    source: {document: terms, clause: 3(5), status: published}
  subsidy:
    source:
      document: practice
      clause: {ja: 国の電気料金支援, en: government subsidy}
      status: assumed
      note:
        ja: 国の値引きは、料金月の単価ですべての kWh から差し引きます。
        en: The government subsidy comes off every kWh, at the bill month's unit price.
levy:
  source: {document: terms, clause: 3(5), status: published}

conditions:
  - type: area
    source:
      document: terms
      clause: 3(1)
      status: assumed
      note:
        ja: 要綱にエリアの記載はなく、北海道電力の供給エリアとします。
        en: The terms name no area. It is taken to be Hokkaido Electric Power's own.
  - type: declared
    fact: lighting-use
    meaning: {ja: 電灯または小型機器を使用する需要であること, en: the supply is for lighting or small appliances}
    source: {document: terms, clause: 3(1), status: published}
  - type: declared
    fact: year-round
    meaning: {ja: 1年を通じての適用を希望していること, en: the customer wants the plan all year round}
    source: {document: terms, clause: 3(1)イ, status: published}
  - type: equipment
    any-of: [air-conditioner]
    source: {document: terms, clause: 3(1)ロ, status: published}
  - type: from-loads
    unless: loads-unsuited
    overridable: true
    source: {document: terms, clause: 附則2, status: published}
  # B and C share one document, so a move between them is no change of plan for these two rules.
  - type: fixed-term
    months: 12
    family: [hepco-enetoku-season-plus-b]
    overridable: true
    source:
      document: terms
      clause: 3(7)イ
      status: assumed
      note:
        ja: 契約期間は約款によるため、加入から1年とします。その後の更新では拘束しません。
        en: The term is set by general terms that are not held. It is taken as one year from joining, and renewals do not bind.
  - type: no-return
    months: 12
    family: [hepco-enetoku-season-plus-b]
    overridable: true
    source: {document: terms, clause: 3(7)ロ, status: published}

# 'catalog check' runs these. Their prices are stated here, and their totals are model-labelled.
examples:
  - name: {ja: "冬期間、定額分を超える", en: "Winter, above the allowance"}
    period: {from: 2026-01-10, to: 2026-02-10}
    terms: [{plan: hepco-enetoku-season-plus-c, capacity: 8kVA}]
    kwh: 350
    prices: {fuel: -5, island: 0, subsidy: 0, levy: 4}
    expect: {total: 16885}
  - name: {ja: "その他期間、定額分の範囲内", en: "The rest of the year, within the allowance"}
    period: {from: 2026-07-10, to: 2026-08-10}
    terms: [{plan: hepco-enetoku-season-plus-c, capacity: 8kVA}]
    kwh: 150
    prices: {fuel: -5, island: 0, subsidy: 0, levy: 4}
    expect: {total: 9426}
