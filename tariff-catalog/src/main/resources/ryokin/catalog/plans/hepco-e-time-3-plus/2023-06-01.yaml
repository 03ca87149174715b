# yaml-language-server: $schema=../../../catalog.schema.json
format: 1
kind: plan
id: hepco-e-time-3-plus
effective: 2023-06-01
name: {ja: eタイム3プラス, en: e-Time 3 Plus}
retailer: {ja: 北海道電力, en: Hokkaido Electric Power}
area: hokkaido
source: {document: leaflet, clause: 電気料金単価表, status: published}

documents:
  leaflet:
    title: {ja: eタイム3プラス 案内（2023年6月1日実施単価）, en: e-Time 3 Plus leaflet (rates of 2023-06-01)}
  terms:
    title: {ja: eタイム3プラス 需給契約要綱（2024年4月1日実施）, en: e-Time 3 Plus terms (2024-04-01)}
  practice:
    title: {ja: 小売電気事業者の一般的な取扱い, en: Common practice of Japanese retailers}

current-through:
  day: 2024-03-31
  source: {document: terms, clause: "附則1, 附則2", status: published}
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
    document: terms
    clause: 附則3
    status: assumed
    note:
      ja: 2024年の要綱から借用：実施日を含む期間は日割りします。
      en: "Borrowed from the 2024 terms: a period that contains the effective day is split."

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
    source:
      document: terms
      clause: "4"
      status: assumed
      note:
        ja: 2024年の要綱から借用：電流制限器の 10 A を 1 kVA とします。
        en: "Borrowed from the 2024 terms: a current limiter counts 10 A as 1 kVA."
capacity-change:
  splits: everything
  source:
    document: terms
    clause: 9(2)ロ
    status: assumed
    note:
      ja: 2024年の要綱から借用：容量の変更の前後で別々に算定します。
      en: "Borrowed from the 2024 terms: each side of a change of capacity is rated apart."

usage:
  rounding: half-up
  source:
    document: terms
    clause: "8"
    status: assumed
    note:
      ja: 2024年の要綱から借用：時間帯ごとの合計を 1 kWh 単位で四捨五入します。
      en: "Borrowed from the 2024 terms: each band's sum is rounded half up to 1 kWh."
registers:
  - id: afternoon
    name: {ja: 午後時間, en: Afternoon}
    hours: ["13:00-18:00"]
    source: {document: leaflet, clause: 3つの時間帯で賢く使う, status: published}
  - id: morning-evening
    name: {ja: 朝晩時間, en: Morning and evening}
    hours: ["08:00-13:00", "18:00-22:00"]
    source: {document: leaflet, clause: 3つの時間帯で賢く使う, status: published}
  - id: night
    name: {ja: 夜間時間, en: Night}
    hours: ["22:00-08:00"]
    source: {document: leaflet, clause: 3つの時間帯で賢く使う, status: published}

charges:
  - type: basic
    name: {ja: 基本料金, en: Basic charge}
    steps:
      - {up-to: 6kVA, yen: 2772.00}
      - {up-to: 8kVA, yen: 3212.00}
      - {yen: 3652.00, above: 10kVA, per: 1kVA, rate: 514.80}
    source: {document: leaflet, clause: 電気料金単価表, status: published}
    half-on-no-use:
      source:
        document: terms
        clause: 6(1)
        status: assumed
        note:
          ja: 2024年の要綱から借用：まったく使用しない場合は基本料金を半額とします。
          en: "Borrowed from the 2024 terms: no use halves the basic charge."

  - type: energy
    name: {ja: 電力量料金 午後時間, en: "Energy, afternoon"}
    register: afternoon
    rate: 50.84
    source: {document: leaflet, clause: 電気料金単価表, status: published}
  - type: energy
    name: {ja: 電力量料金 朝晩時間, en: "Energy, morning and evening"}
    register: morning-evening
    rate: 43.43
    source: {document: leaflet, clause: 電気料金単価表, status: published}
  - type: energy
    name: {ja: 電力量料金 夜間時間, en: "Energy, night"}
    register: night
    rate: 26.36
    source: {document: leaflet, clause: 電気料金単価表, status: published}

  - type: equipment-discount
    name: {ja: 暖房融雪割引, en: Heating discount}
    source: {document: leaflet, clause: 電気料金単価表, status: published}
    season:
      bill-months: [12, 1, 2, 3]
      source: {document: leaflet, clause: 電気料金単価表, status: published}
    equipment:
      - kind: heat-pump-heater
        source: {document: leaflet, clause: ご加入条件, status: published}
      - kind: air-conditioner
        counts-as: heat-pump-heater
        source: {document: leaflet, clause: ご加入条件, status: published}
      - kind: other-heater
        volts: 200
        source: {document: leaflet, clause: 暖房融雪割引上限額について, status: published}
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
        source:
          document: terms
          clause: 7(1)ハ
          status: assumed
          note:
            ja: 2024年の要綱から借用：ヒートポンプ式ロードヒーティングは定格 200 V に限ります。
            en: "Borrowed from the 2024 terms: a heat-pump road heater must be rated 200 V."
      - kind: other-road-heater
        volts: 200
        source: {document: leaflet, clause: 暖房融雪割引上限額について, status: published}
    classes:
      - kinds: [heat-pump-heater]
        percent: 10
        cap-per-kva: 1375.00
        kva-limit: 5
        source: {document: leaflet, clause: 暖房融雪割引上限額について, status: published}
      - kinds: [heat-pump-heater, other-heater]
        percent: 10
        cap-per-kva: 825.00
        kva-limit: 5
        source: {document: leaflet, clause: 暖房融雪割引上限額について, status: published}
      - kinds: [heat-pump-road-heater]
        percent: 10
        cap-per-kva: 880.00
        kva-limit: 5
        source: {document: leaflet, clause: 暖房融雪割引上限額について, status: published}
      - kinds: [other-road-heater]
        percent: 10
        cap-per-kva: 440.00
        kva-limit: 5
        source: {document: leaflet, clause: 暖房融雪割引上限額について, status: published}
      - kinds: [heat-pump-heater, heat-pump-road-heater]
        percent: 10
        cap-per-kva: 1210.00
        kva-limit: 10
        source:
          document: leaflet
          clause: 暖房融雪割引上限額について
          status: published
          note:
            ja: この区分の上限 10 kVA は、案内の結合セルの読み違いの可能性があります。2024年の要綱では 5 kVA です。
            en: This class's limit of 10 kVA may be a misread merged cell in the leaflet. The 2024 terms say 5 kVA.
      - kinds: [heat-pump-heater, other-road-heater]
        percent: 10
        cap-per-kva: 935.00
        kva-limit: 10
        source: {document: leaflet, clause: 暖房融雪割引上限額について, status: published}
      - kinds: [heat-pump-heater, other-heater, heat-pump-road-heater]
        percent: 10
        cap-per-kva: 825.00
        kva-limit: 10
        source: {document: leaflet, clause: 暖房融雪割引上限額について, status: published}
      - kinds: [heat-pump-heater, other-heater, other-road-heater]
        percent: 10
        cap-per-kva: 715.00
        kva-limit: 10
        source: {document: leaflet, clause: 暖房融雪割引上限額について, status: published}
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
      source:
        document: terms
        clause: 7(4)
        status: assumed
        note:
          ja: 2024年の要綱から借用：機器の総容量を 1 kVA 単位で四捨五入します。
          en: "Borrowed from the 2024 terms: total input is rounded half up to 1 kVA."
    proration:
      source:
        document: terms
        clause: "9(2), 9(3)ハ"
        status: assumed
        note:
          ja: 2024年の要綱から借用：割引上限額を日割りし、変更の前後で別々に比べます。
          en: "Borrowed from the 2024 terms: the cap is prorated, and compared on each side of a change."

adjustments:
  fuel:
    formula: hokkaido
    source: {document: leaflet, clause: 電気料金の計算方法, status: published}
  island:
    formula: island
    source:
      document: terms
      clause: "6"
      status: assumed
      note:
        ja: 2024年の要綱から借用：案内の「燃料費等調整」は離島ユニバーサルサービス調整を含むものとします。
        en: "Borrowed from the 2024 terms: the leaflet's 燃料費等調整 includes the island adjustment."
  subsidy:
    source:
      document: practice
      clause: {ja: 国の電気料金支援, en: government subsidy}
      status: assumed
      note:
        ja: 国の値引きは、料金月の単価ですべての kWh から差し引きます。
        en: The government subsidy comes off every kWh, at the bill month's unit price.
levy:
  source: {document: leaflet, clause: 電気料金の計算方法, status: published}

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
    source:
      document: terms
      clause: 2
      status: assumed
      note:
        ja: 2024年の要綱から借用しています。
        en: Borrowed from the 2024 terms.
  - type: declared
    fact: year-round
    meaning: {ja: 1年を通じての適用を希望していること, en: the customer wants the plan all year round}
    source:
      document: terms
      clause: 2(1)
      status: assumed
      note:
        ja: 2024年の要綱から借用しています。
        en: Borrowed from the 2024 terms.
  - type: declared
    fact: web-member
    meaning: {ja: 会員制Webサービスに登録していること, en: the customer has joined the retailer's web service}
    source: {document: leaflet, clause: ご加入条件, status: published}
  - type: equipment
    any-of: [heat-pump-heater, air-conditioner, heat-pump-water-heater]
    grandfathering:
      any-of: [heat-pump-road-heater, other-road-heater]
      volts: 200
      on-plan-before: 2023-06-01
      unchanged-since: 2018-04-01
      fact: grandfathered
      source:
        document: terms
        clause: 附則2
        status: assumed
        note:
          ja: 案内はロードヒーティングのみでも加入できるとしていますが、2024年の附則2から、2023年も特別措置だけだったと読みます。
          en: The leaflet admits road heating alone, but 附則 2 of 2024 shows that the 2023 terms did so only by grandfathering.
    source: {document: leaflet, clause: ご加入条件, status: published}
  - type: not-from-loads
    source:
      document: terms
      clause: 4
      status: assumed
      note:
        ja: 2024年の要綱から借用しています。
        en: Borrowed from the 2024 terms.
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
    source:
      document: terms
      clause: 9(3)ロ
      status: assumed
      note:
        ja: 2024年の要綱から借用しています。
        en: Borrowed from the 2024 terms.

# 'catalog check' runs these. Their prices are stated here, and their totals are model-labelled.
examples:
  - name: {ja: "毎日 24 kWh を均等に", en: "24 kWh every day, evenly"}
    period: {from: 2023-07-10, to: 2023-08-10}
    terms: [{plan: hepco-e-time-3-plus, capacity: 8kVA}]
    everyDay: {"00:00-24:00": 0.5}
    prices: {fuel: -5, island: 0, subsidy: 0, levy: 4}
    expect: {total: 30636}
  - name: {ja: "使用なし", en: "No use"}
    period: {from: 2023-07-10, to: 2023-08-10}
    terms: [{plan: hepco-e-time-3-plus, capacity: 12kVA}]
    everyDay: {"00:00-24:00": 0}
    prices: {fuel: -5, island: 0, subsidy: 0, levy: 4}
    expect: {total: 2340}
