components:
  schemas:
    WheelingFigure:
      description: An area's 託送料金相当額, which papers print for reference.
      type: object
      required: [area, from, yenPerKwh]
      properties:
        area: {type: string}
        from: {type: string, format: date}
        through: {type: string, format: date}
        yenPerKwh: {$ref: "#/components/schemas/Decimal"}
