version: 1
about: A default names the key that unwraps a black key.
package:
  signed-data:
    signers: [{ key: ../context/default-wrap.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package:
        sKeys:
          - { sKeyAttrs: { key-wrap-algorithm: aes256-wrap }, sKey: 43baaee761a2b93286f8fc80c3e1f8fd7f1f9e5dea5c54e8 }
options: { receiver: ../context/receiver.yaml, trust: ../context/defaults-root.cer, crl: ../context/defaults-crl.pem }
expect:
  verdict: accepted
  usable: 1
