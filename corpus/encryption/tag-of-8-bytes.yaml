version: 1
about: A tag of 8 bytes under a pre-shared key proves origin.
package:
  auth-enveloped-data:
    cipher: { algorithm: aes256-ccm, parameters: { aes-nonce: 000102030405060708090a0b, aes-ICVlen: 8 } }
    recipients: [{ secret-file: ../context/kek.bin, id: "01" }]
    authAttrs: { key-province: 2.999.1 }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
