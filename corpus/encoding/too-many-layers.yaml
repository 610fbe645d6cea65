version: 1
about: Past a limit, the finding names it.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { content-hints: symmetric-key-package } }]
    content:
      signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { content-hints: symmetric-key-package } }]
        content:
          signed-data:
            signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
            content:
              symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options:
  receiver: ../context/receiver.yaml
  limits: { layers: 3 }
expect:
  verdict: rejected
  error: insufficientMemory
  findings:
    - encoding.limit at input
