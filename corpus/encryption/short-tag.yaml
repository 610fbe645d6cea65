version: 1
about: A tag of 6 bytes can be guessed, so it proves no origin.
package:
  auth-enveloped-data:
    cipher: { algorithm: aes256-ccm, parameters: { aes-nonce: 000102030405060708090a0b, aes-ICVlen: 6 } }
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    authAttrs: { key-province: 2.999.1 }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: missingSignature
  findings:
    - rfc7906.origin at auth-enveloped-data/symmetric-key-package
    - warning: rfc7906.attribute.covered at auth-enveloped-data/key-province
