# yaml-language-server: $schema=../../../catalog.schema.json
format: 1
kind: fuel-formula
id: hokkaido
# The day of the oldest plan version that needs this formula.
effective: 2023-06-01
name: {ja: 北海道 燃料費調整（上限なし）, en: "Hokkaido fuel adjustment, no cap"}

documents:
  hepco:
    title: {ja: 北海道電力のウェブサイト, en: Hokkaido Electric Power's website}
    url: https://www.hepco.co.jp/home/price/system/system01_method.html

weights:
  crude: 0.1874
  lng: 0.0899
  coal: 1.0036
  source: {document: hepco, clause: {ja: 燃料費調整, en: fuel adjustment}, status: published}
base-price:
  yen: 80800
  source: {document: hepco, clause: {ja: 燃料費調整, en: fuel adjustment}, status: published}
base-unit:
  yen: 0.173
  source: {document: hepco, clause: {ja: 燃料費調整, en: fuel adjustment}, status: published}
roundings:
  average: {mode: half-up, to: 100}
  unit-price: {mode: half-up, to: 0.01}
  source: {document: hepco, clause: {ja: 燃料費調整, en: fuel adjustment}, status: published}
