// With no validatorUrl, the page sends nothing to anyone else.
SwaggerUIBundle({url: "/openapi.yaml", dom_id: "#api", validatorUrl: null, deepLinking: true});
