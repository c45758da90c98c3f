<?xml version="1.0" encoding="utf-8"?>
<testsuites>
  <testsuite name="pytest">
    <testcase classname="tests.test_claims" name="test_holds" />
    <testcase classname="tests.test_claims" name="test_refuses_a_held_packet" />
    <testcase classname="tests.test_claims" name="test_label"><failure message="No name" /></testcase>
    <testcase classname="tests.test_claims" name="test_limit"><skipped /></testcase>
  </testsuite>
</testsuites>
