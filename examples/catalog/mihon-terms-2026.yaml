# A fictitious tax rate of 12%, with its transition (経過措置). No such rate has been enacted.
# yaml-language-server: $schema=../../tariff-catalog/src/main/resources/ryokin/catalog.schema.json
format: 1
kind: general-terms
id: mihon-terms
effective: 2026-10-01
name: {ja: 見本電力の約款（架空）, en: Sample Power's terms (fictitious)}

documents:
  terms:
    title: {ja: 見本電力の約款（架空）, en: Sample Power's terms (fictitious)}

extends:
  id: low-voltage
  source: &terms {document: terms, clause: 1, status: published}
total: {rounding: half-up, source: *terms}
tax: {percent: 12, rounding: floor, source: *terms}
revision: {transition-through: 2026-10-31, source: *terms}
