# yaml-language-server: $schema=../../../catalog.schema.json
format: 1
kind: plan
id: hepco-e-time-3-plus
effective: 2024-04-01
name: {ja: eタイム3プラス, en: e-Time 3 Plus}
retailer: {ja: 北海道電力, en: Hokkaido Electric Power}
area: hokkaido
source: {document: terms, clause: 附則1, status: published}

documents:
  leaflet:
    title: {ja: eタイム3プラス 案内（2023年6月1日実施単価）, en: e-Time 3 Plus leaflet (rates of 2023-06-01)}
  terms:
    title: {ja: eタイム3プラス 需給契約要綱（2024年4月1日実施）, en: e-Time 3 Plus terms (2024-04-01)}
  practice:
    title: {ja: 小売電気事業者の一般的な取扱い, en: Common practice of Japanese retailers}
  revision:
    title: {ja: 北海道電力の料金改定, en: Hokkaido Electric Power's revision of rates}

current-through:
  day: 2025-09-30
  source:
    document: revision
    clause: 2025-10-01
    status: secondary
    note:
      ja: 2025年10月1日に料金が改定されましたが、改定後の要綱は入手していません。
      en: Rates were revised on 2025-10-01. The revised terms are not held.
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
  - from: 1kVA
    to: 49kVA
    source:
      document: terms
      clause: "4"
      status: assumed
      note:
        ja: 要綱に容量の範囲はなく、低圧の原則（50 kVA 未満）によります。
        en: The terms give no range of kVA, so the usual low-voltage limit of under 50 kVA applies.
  - sizes: [10A, 20A, 30A, 40A, 50A, 60A]
    amperes-per-kva: 10
    source: {document: terms, clause: "4", status: published}
capacity-change:
  splits: everything
  source: {document: terms, clause: 9(2)ロ, status: published}

usage:
  rounding: half-up
  source: {document: terms, clause: "8", status: published}
registers:
  - id: afternoon
    name: {ja: 午後時間, en: Afternoon}
    hours: ["13:00-18:00"]
    source: {document: terms, clause: 5(1), status: published}
  - id: morning-evening
    name: {ja: 朝晩時間, en: Morning and evening}
    hours: ["08:00-13:00", "18:00-22:00"]
    source: {document: terms, clause: 5(2), status: published}
  - id: night
    name: {ja: 夜間時間, en: Night}
    hours: ["22:00-08:00"]
    source: {document: terms, clause: 5(3), status: published}

charges:
  - type: basic
    name: {ja: 基本料金, en: Basic charge}
    steps:
      - {up-to: 6kVA, yen: 2943.60}
      - {up-to: 8kVA, yen: 3440.80}
      - {yen: 3938.00, above: 10kVA, per: 1kVA, rate: 543.40}
    source: {document: terms, clause: 6(1), status: published}
    half-on-no-use:
      source: {document: terms, clause: 6(1), status: published}

  - type: energy
    name: {ja: 電力量料金 午後時間, en: "Energy, afternoon"}
    register: afternoon
    rate: 50.73
    source: {document: terms, clause: 6(2)イ, status: published}
  - type: energy
    name: {ja: 電力量料金 朝晩時間, en: "Energy, morning and evening"}
    register: morning-evening
    rate: 43.32
    source: {document: terms, clause: 6(2)ロ, status: published}
  - type: energy
    name: {ja: 電力量料金 夜間時間, en: "Energy, night"}
    register: night
    rate: 26.29
    source: {document: terms, clause: 6(2)ハ, status: published}

  - type: equipment-discount
    name: {ja: 暖房融雪割引, en: Heating discount}
    source: {document: terms, clause: 7(2), status: published}
    season:
      bill-months: [12, 1, 2, 3]
      source: {document: terms, clause: "7", status: published}
    equipment:
      - kind: heat-pump-heater
        source: {document: terms, clause: 7(1)イ, status: published}
      - kind: air-conditioner
        counts-as: heat-pump-heater
        source:
          document: leaflet
          clause: ご加入条件
          status: assumed
          note:
            ja: 2023年の案内から借用：エアコンはヒートポンプ式暖房機として扱います。
            en: "Borrowed from the 2023 leaflet: an air conditioner counts as a heat-pump heater."
      - kind: other-heater
        volts: 200
        source: {document: terms, clause: 7(1)ロ, status: published}
        only-with:
          kind: heat-pump-heater
          source:
            document: terms
            clause: 7(3)
            status: assumed
            note:
              ja: ヒートポンプ式暖房機がないとき、その他暖房機は区分にも総容量にも入れません。
              en: Without a heat-pump heater, an other heater is left out of both class and input.
      - kind: heat-pump-road-heater
        volts: 200
        source: {document: terms, clause: 7(1)ハ, status: published}
      - kind: other-road-heater
        volts: 200
        source: {document: terms, clause: 7(1)ニ, status: published}
    classes:
      - kinds: [heat-pump-heater]
        percent: 10
        cap-per-kva: 1375.00
        kva-limit: 5
        source: {document: terms, clause: "7(3), 7(4)", status: published}
      - kinds: [heat-pump-heater, other-heater]
        percent: 10
        cap-per-kva: 825.00
        kva-limit: 5
        source: {document: terms, clause: "7(3), 7(4)", status: published}
      - kinds: [heat-pump-road-heater]
        percent: 10
        cap-per-kva: 880.00
        kva-limit: 5
        source: {document: terms, clause: "7(3), 7(4)", status: published}
      - kinds: [other-road-heater]
        percent: 10
        cap-per-kva: 440.00
        kva-limit: 5
        source: {document: terms, clause: "7(3), 7(4)", status: published}
      - kinds: [heat-pump-heater, heat-pump-road-heater]
        percent: 10
        cap-per-kva: 1210.00
        kva-limit: 5
        source: {document: terms, clause: "7(3), 7(4)", status: published}
      - kinds: [heat-pump-heater, other-road-heater]
        percent: 10
        cap-per-kva: 935.00
        kva-limit: 10
        source: {document: terms, clause: "7(3), 7(4)", status: published}
      - kinds: [heat-pump-heater, other-heater, heat-pump-road-heater]
        percent: 10
        cap-per-kva: 825.00
        kva-limit: 10
        source: {document: terms, clause: "7(3), 7(4)", status: published}
      - kinds: [heat-pump-heater, other-heater, other-road-heater]
        percent: 10
        cap-per-kva: 715.00
        kva-limit: 10
        source: {document: terms, clause: "7(3), 7(4)", status: published}
    no-class:
      source:
        document: terms
        clause: 7(3)
        status: assumed
        note:
          ja: 2種類のロードヒーティングの併用はどの区分にも当たらず、請求しません。
          en: Both kinds of road heater together fit no class, and are refused.
    total-input:
      rounding: half-up
      source: {document: terms, clause: 7(4), status: published}
    proration:
      source: {document: terms, clause: "9(2), 9(3)ハ", status: published}

adjustments:
  fuel:
    formula: hokkaido
    source: {document: terms, clause: "6", status: published}
  island:
    formula: island
    source: {document: terms, clause: "6", status: published}
  subsidy:
    source:
      document: practice
      clause: {ja: 国の電気料金支援, en: government subsidy}
      status: assumed
      note:
        ja: 国の値引きは、料金月の単価ですべての kWh から差し引きます。
        en: The government subsidy comes off every kWh, at the bill month's unit price.
levy:
  source: {document: terms, clause: "6", status: published}

conditions:
  - type: area
    source:
      document: terms
      clause: 2
      status: assumed
      note:
        ja: 要綱にエリアの記載はなく、北海道電力の供給エリアとします。
        en: The terms name no area. It is taken to be Hokkaido Electric Power's own.
  - type: declared
    fact: lighting-use
    meaning: {ja: 電灯または小型機器を使用する需要であること, en: the supply is for lighting or small appliances}
    source: {document: terms, clause: "2", status: published}
  - type: declared
    fact: year-round
    meaning: {ja: 1年を通じての適用を希望していること, en: the customer wants the plan all year round}
    source: {document: terms, clause: 2(1), status: published}
  - type: equipment
    any-of: [heat-pump-heater, air-conditioner, heat-pump-water-heater]
    grandfathering:
      any-of: [heat-pump-road-heater, other-road-heater]
      volts: 200
      on-plan-before: 2024-04-01
      unchanged-since: 2018-04-01
      fact: grandfathered
      source: {document: terms, clause: 附則2, status: published}
    source: {document: terms, clause: 2(2), status: published}
  - type: not-from-loads
    source: {document: terms, clause: "4", status: published}
  - type: fixed-term
    months: 12
    overridable: true
    source:
      document: terms
      clause: 9(3)イ
      status: assumed
      note:
        ja: 契約期間は約款によるため、加入から1年とします。その後の更新では拘束しません。
        en: The term is set by general terms that are not held. It is taken as one year from joining, and renewals do not bind.
  - type: no-return
    months: 12
    overridable: true
    source: {document: terms, clause: 9(3)ロ, status: published}

# 'catalog check' runs these. Their prices are stated here, and their totals are model-labelled.
examples:
  - name: {ja: "毎日 24 kWh を均等に", en: "24 kWh every day, evenly"}
    period: {from: 2024-07-10, to: 2024-08-10}
    terms: [{plan: hepco-e-time-3-plus, capacity: 8kVA}]
    everyDay: {"00:00-24:00": 0.5}
    prices: {fuel: -5, island: 0, subsidy: 0, levy: 4}
    expect: {total: 30796}
  - name: {ja: "使用なし", en: "No use"}
    period: {from: 2024-07-10, to: 2024-08-10}
    terms: [{plan: hepco-e-time-3-plus, capacity: 12kVA}]
    everyDay: {"00:00-24:00": 0}
    prices: {fuel: -5, island: 0, subsidy: 0, levy: 4}
    expect: {total: 2512}
