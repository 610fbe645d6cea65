version: 1
about: Two signers with one key are one opinion.
package:
  signed-data:
    signers:
      - { key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }
      - { key: ../context/source.pem, signedAttrs: { key-province: 2.999.1, key-use: kek } }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
  findings:
    - warning: rfc5652.signer.distinct at signed-data/signer[1]
