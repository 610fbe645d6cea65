version: 1
about: The certificate is for this key.
package:
  signed-data:
    signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
    content:
      asymmetric-key-package:
        - version: v1
          privateKeyAlgorithm: ed25519
          privateKey: 0420c0ffee00c0ffee01c0ffee02c0ffee03c0ffee00c0ffee01c0ffee02c0ffee03
          attributes:
            user-certificate: !raw >-
              3081c03074020101300506032b6570300c310a300806035504030c014b3020170d3236313232313037343535395a180f
              32303531303831323037343535395a300c310a300806035504030c014b302a300506032b6570032100f76ed5c9f41f81
              15ce91aceb191a3068748dcfeb0e467525a78ed26952c8b207300506032b65700341006c462fc08ccd52233661c8a5ce
              12af7b5e11f19c4de81e1cac5514e9f29ae701d7cfb2791895bce776a008dec03f2df8da08bad7a998deecc1d8fb5031
              6d8d0a
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
