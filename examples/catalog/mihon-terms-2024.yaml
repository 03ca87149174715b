# Fictitious general terms: the shipped ones, but with the total rounded half up.
# yaml-language-server: $schema=../../tariff-catalog/src/main/resources/ryokin/catalog.schema.json
format: 1
kind: general-terms
id: mihon-terms
effective: 2024-04-01
name: {ja: 見本電力の約款（架空）, en: Sample Power's terms (fictitious)}

documents:
  terms:
    title: {ja: 見本電力の約款（架空）, en: Sample Power's terms (fictitious)}

extends:
  id: low-voltage
  source: &terms {document: terms, clause: 1, status: published}
total: {rounding: half-up, source: *terms}
