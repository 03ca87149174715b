paths:
  /v1/invoices/{number}/paper:
    get:
      tags: [Receivables]
      summary: An invoice as it was issued, to be read or posted
      operationId: getInvoicePaper
      x-roles: [admin, back-office, auditor]
      parameters:
        - {name: number, in: path, required: true, schema: {type: integer, format: int64}, example: 1}
        - {name: format, in: query, schema: {type: string, enum: [html, pdf], default: html}}
        - {name: english, in: query, schema: {type: boolean, default: false}}
        - {name: copy, in: query, description: The copy (再発行) that was last made., schema: {type: boolean, default: false}}
      responses:
        "200":
          description: Done.
          headers: {Content-Security-Policy: {$ref: "#/components/headers/Content-Security-Policy"}}
          content:
            text/html: {schema: {type: string, format: binary}}
            application/pdf: {schema: {type: string, format: binary}}
  /v1/papers:
    get:
      tags: [Receivables]
      summary: A month's invoices that have not been replaced, as a zip
      description: An invoice with a character that no font has is a text file, named NOT-PRINTED-…, that says so.
      operationId: getPapers
      x-roles: [admin, back-office, auditor]
      parameters:
        - {name: month, in: query, required: true, description: The bill month., schema: {type: string}, example: "2025-01"}
        - {name: issuedFrom, in: query, description: Leaves out those issued before this day., schema: {type: string, format: date}}
        - {name: after, in: query, description: The Next-After of the zip before., schema: {type: integer, format: int64}}
        - name: limit
          in: query
          description: The most invoices in a zip. One with fewer need not be the last.
          schema: {type: integer, format: int32, minimum: 1, maximum: 100, default: 100}
        - {name: format, in: query, schema: {type: string, enum: [html, pdf], default: pdf}}
        - {name: english, in: query, schema: {type: boolean, default: false}}
      responses:
        "200":
          description: Done.
          headers:
            Content-Disposition: {$ref: "#/components/headers/Content-Disposition"}
            Next-After: {$ref: "#/components/headers/Next-After"}
          content:
            application/zip: {schema: {type: string, format: binary}}
components:
  headers:
    Next-After:
      description: Present where more invoices follow. Send it back as after.
      schema: {type: integer, format: int64}
      example: 100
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
