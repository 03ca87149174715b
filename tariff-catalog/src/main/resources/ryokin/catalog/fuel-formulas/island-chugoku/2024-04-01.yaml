# yaml-language-server: $schema=../../../catalog.schema.json
format: 1
kind: fuel-formula
id: island-chugoku
# The day of the oldest plan version that needs this formula.
effective: 2024-04-01
name: {ja: 離島ユニバーサルサービス調整（中国）, en: "Island adjustment, Chugoku"}

documents:
  hepco:
    title: {ja: 北海道電力のウェブサイト, en: Hokkaido Electric Power's website}
    url: https://www.hepco.co.jp/home/price/system/system01_method.html
  chuden:
    title: {ja: 中部電力ミライズのウェブサイト, en: Chubu Electric Power Miraiz's website}
    url: https://miraiz.chuden.co.jp/home/area/others/universalservice/index.html
  notices:
    title: {ja: 電力各社のお知らせ, en: Utilities' notices}
  practice:
    title: {ja: 小売電気事業者の一般的な取扱い, en: Common practice of Japanese retailers}

weights:
  crude: 1
  lng: 0
  coal: 0
  source:
    document: notices
    clause: {ja: 離島ユニバーサルサービス調整, en: island adjustment}
    status: secondary
    note:
      ja: 離島調整の係数・端数処理・上限は、他の事業者の説明によります。
      en: The island formula's weights, roundings and cap were read in other utilities' notices.
base-price:
  yen: 79300
  source:
    document: hepco
    clause: {ja: 離島ユニバーサルサービス調整, en: island adjustment}
    status: assumed
    note:
      ja: 中国の離島基準価格は、北海道と同じとします。
      en: The island base price in Chugoku is taken to be Hokkaido's.
base-unit:
  yen: 0.001
  source: &units
    document: practice
    clause: {ja: 離島ユニバーサルサービス調整, en: island adjustment}
    status: assumed
    note:
      ja: 離島調整の基準単価を 0.001 円、最低料金分を 0.017 円とします。
      en: The island adjustment's base unit is 0.001 yen, and 0.017 yen for the covered kWh.
covered-base-unit: {yen: 0.017, source: *units}
cap:
  yen: 119000
  source:
    document: chuden
    clause: {ja: 離島ユニバーサルサービス調整, en: island adjustment}
    status: secondary
    note:
      ja: 離島調整の係数・端数処理・上限は、他の事業者の説明によります。
      en: The island formula's weights, roundings and cap were read in other utilities' notices.
roundings:
  average: {mode: half-up, to: 100}
  unit-price: {mode: half-up, to: 0.01}
  source:
    document: notices
    clause: {ja: 離島ユニバーサルサービス調整, en: island adjustment}
    status: secondary
    note:
      ja: 離島調整の係数・端数処理・上限は、他の事業者の説明によります。
      en: The island formula's weights, roundings and cap were read in other utilities' notices.
