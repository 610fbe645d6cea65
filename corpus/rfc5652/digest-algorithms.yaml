version: 1
about: The list of hashes lacks the signer's.
package:
  signed-data:
    digestAlgorithms: [sha512]
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
  findings:
    - warning: rfc5652.signed-data.digest-algorithms at signed-data
