version: 1
about: The hint may name a layer on the way to the payload.
package:
  signed-data:
    signers:
      - { key: ../context/source.pem, signedAttrs: { key-province: 2.999.1, content-hints: content-collection } }
    content:
      content-collection:
        - { symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] } }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
