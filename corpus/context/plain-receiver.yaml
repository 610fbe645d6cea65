# A receiver with no distinguished name and no hardware, which knows one policy and is lenient about others.
version: 1
names: [{ type: 2.999.6, text: device-1 }]
trust: [root.cer]
crls: [crls.pem]
clearances: [{ policy: 2.999.2.1, up-to: secret }]
other-policies-up-to: restricted
