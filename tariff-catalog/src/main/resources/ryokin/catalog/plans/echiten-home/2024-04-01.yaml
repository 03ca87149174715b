# yaml-language-server: $schema=../../../catalog.schema.json
format: 1
kind: plan
id: echiten-home
effective: 2024-04-01
name: {ja: えちてん電気＋ガス ホームプラン, en: Echiten Electricity + Gas Home Plan}
retailer: {ja: えちてん, en: Echiten}
area: tohoku
source: {document: terms, clause: 附則1, status: published}

documents:
  terms:
    title:
      ja: えちてん電気＋ガス ホームプラン 新旧対照表（旧）
      en: Echiten Home Plan old-and-new table (old wording)
  practice:
    title: {ja: 小売電気事業者の一般的な取扱い, en: Common practice of Japanese retailers}

current-through:
  day: 2024-09-30
  source: {document: terms, clause: {ja: 附則1（新）, en: 附則1 of the new wording}, status: published}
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
  source:
    document: practice
    clause: {ja: 切替措置, en: revisions}
    status: assumed
    note:
      ja: 改定の実施日を含む期間は日割りします。
      en: A period that contains a revision's effective day is split there.

capacities:
  - sizes: [40A, 50A, 60A]
    source: {document: terms, clause: "3(1)ハ, 5(1)", status: published}
capacity-change:
  splits: everything
  source:
    document: practice
    clause: {ja: 日割計算, en: proration}
    status: assumed
    note:
      ja: 容量の変更は本来次の計量日からです（8(1)）。期間中の変更は、段階も含めて日割りします。
      en: A change of capacity normally waits for the next reading date (8(1)). One inside a period splits the tiers too.

usage:
  rounding: half-up
  source:
    document: practice
    clause: {ja: 使用電力量の算定, en: usage}
    status: assumed
    note:
      ja: 30分値の合計を 1 kWh 単位で四捨五入します。
      en: The sum of the half hours is rounded half up to 1 kWh.
registers:
  - id: all
    name: {ja: 使用電力量, en: All hours}
    source: {document: terms, clause: 6(2), status: published}

charges:
  - type: basic
    name: {ja: 基本料金, en: Basic charge}
    steps:
      - {capacity: 40A, yen: 1400.00}
      - {capacity: 50A, yen: 1750.00}
      - {capacity: 60A, yen: 2100.00}
    source: {document: terms, clause: 6(1), status: published}
    half-on-no-use:
      source: {document: terms, clause: 6(1), status: published}

  - type: energy
    name: {ja: 電力量料金, en: Energy}
    register: all
    tiers:
      - {up-to: 120, rate: 29.62}
      - {up-to: 300, rate: 36.37}
      - {rate: 40.32}
    source: {document: terms, clause: 6(2), status: published}
    tier-proration:
      rounding: half-up
      source:
        document: practice
        clause: {ja: 日割計算, en: proration}
        status: assumed
        note:
          ja: 各段階の幅を日割りし、1 kWh 単位で四捨五入します。
          en: Each tier's width is prorated, and rounded half up to 1 kWh.

adjustments:
  fuel:
    formula: tohoku
    source:
      document: practice
      clause: {ja: 燃料費調整, en: fuel adjustment}
      status: assumed
      note:
        ja: 資料に記載がなく、東北エリアの燃料費調整（上限なし）を用います。
        en: The document is silent, so the Tohoku fuel formula applies, with no cap.
  island:
    formula: island
    source:
      document: practice
      clause: {ja: 離島ユニバーサルサービス調整, en: island adjustment}
      status: assumed
      note:
        ja: 資料に記載がなく、離島ユニバーサルサービス調整を行うものとします。
        en: The document is silent, so the island adjustment applies.
  subsidy:
    source:
      document: practice
      clause: {ja: 国の電気料金支援, en: government subsidy}
      status: assumed
      note:
        ja: 国の値引きは、料金月の単価ですべての kWh から差し引きます。
        en: The government subsidy comes off every kWh, at the bill month's unit price.
levy:
  source:
    document: practice
    clause: {ja: 再エネ賦課金, en: levy}
    status: assumed
    note:
      ja: 資料に記載がなく、再エネ賦課金を加算するものとします。
      en: The document is silent, so the levy is added.

conditions:
  - type: area
    source:
      document: terms
      clause: 3
      status: assumed
      note:
        ja: 資料にエリアの記載はなく、東北エリアとします。
        en: The document names no area. It is taken to be Tohoku.
  - type: declared
    fact: lighting-use
    meaning: {ja: 電灯または小型機器を使用する需要であること, en: the supply is for lighting or small appliances}
    source: {document: terms, clause: 3(1), status: published}
  - type: declared
    fact: gas-contract
    meaning: {ja: 当社のガス使用契約が成立し、供給が始まっていること, en: gas is already supplied under a contract with the retailer}
    source: {document: terms, clause: 3(1)イ, status: published}
  - type: declared
    fact: gas-same-premises
    meaning: {ja: ガスと電気の需要場所が同じであること, en: gas and electricity are for the same premises}
    source: {document: terms, clause: 3(1)イ, status: published}
  - type: declared
    fact: gas-same-name
    meaning: {ja: ガスと電気の名義が同じであること, en: gas and electricity are in the same name}
    source: {document: terms, clause: 3(1)イ, status: published}
  - type: declared
    fact: gas-same-payment
    meaning: {ja: ガスと電気の支払方法が同じであること, en: gas and electricity are paid the same way}
    source: {document: terms, clause: 3(1)ロ, status: published}
  - type: combined-capacity
    under-kw: 50
    amperes-per-kw: 10
    unless: grid-operator-agrees
    source: {document: terms, clause: "3(1)ニ, 3(3)", status: published}
  - type: not-from-loads
    source: {document: terms, clause: "5", status: published}
  - type: inherited-capacity
    overridable: true
    source: {document: terms, clause: 5(1), status: published}
  - type: capacity-on-reading-date
    source: {document: terms, clause: 8(1), status: published}
  - type: capacity-lock
    months: 12
    overridable: true
    source: {document: terms, clause: 8(2), status: published}

# 'catalog check' runs these. Their prices are stated here, and their totals are model-labelled.
examples:
  - name: {ja: "3段階すべて", en: "All three tiers"}
    period: {from: 2024-07-10, to: 2024-08-10}
    terms: [{plan: echiten-home, capacity: 40A}]
    kwh: 350
    prices: {fuel: -5, island: 0, subsidy: 0, levy: 4}
    expect: {total: 13167}
  - name: {ja: "使用なし", en: "No use"}
    period: {from: 2024-07-10, to: 2024-08-10}
    terms: [{plan: echiten-home, capacity: 60A}]
    kwh: 0
    prices: {fuel: -5, island: 0, subsidy: 0, levy: 4}
    expect: {total: 1050}
