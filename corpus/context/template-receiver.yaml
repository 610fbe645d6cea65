version: 1
trust: [root.cer]
crls: [crls.pem]
templates: [monthly-edition]
