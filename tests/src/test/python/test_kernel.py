"""Tests the installed kernel through Jupyter's own client. .ci/notebook runs this."""

import base64
import itertools
import pathlib
import unittest

import nbclient
import nbformat
from jupyter_client.manager import start_new_kernel

NOTEBOOK = pathlib.Path(__file__).parents[4] / "dsl-examples/walker.ipynb"
PATIENCE = 120


class NotebookTest(unittest.TestCase):
    def test_the_walker(self):
        notebook = nbformat.read(NOTEBOOK, as_version=4)
        nbclient.NotebookClient(notebook, timeout=PATIENCE).execute()
        nbformat.validate(notebook)
        outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
        [warning] = [output.text for output in outputs if output.get("name") == "stderr"]
        self.assertIn("order 4 is ill-posed", warning)
        data = [output.get("data", {}) for output in outputs]
        latex = "\n".join(each.get("text/latex", "") for each in data)
        # The model of Roberts and Bunder.
        self.assertIn(
            r"-\frac{1}{3} \frac{\partial u}{\partial x}"
            r" + \frac{8}{27} \frac{\partial^{2} u}{\partial x^{2}}"
            r" + \frac{2}{3} \frac{\partial^{2} u}{\partial y^{2}}",
            latex,
        )
        [picture] = [each["image/png"] for each in data if "image/png" in each]
        self.assertEqual(b"\x89PNG", base64.b64decode(picture)[:4])

    def test_every_output_arrives_in_order(self):
        cell = nbformat.v4.new_code_cell("for k:=2:5000 do write k*x;")
        notebook = nbformat.v4.new_notebook(cells=[cell])
        nbclient.NotebookClient(notebook, kernel_name="glm", timeout=PATIENCE).execute()
        shown = [output.data["text/plain"] for output in cell.outputs]
        self.assertEqual([f"{k}*x" for k in range(2, 5001)], shown)


class KernelTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.manager, cls.client = start_new_kernel(kernel_name="glm", startup_timeout=PATIENCE)

    @classmethod
    def tearDownClass(cls):
        cls.client.stop_channels()
        cls.manager.shutdown_kernel()

    def run_cell(self, code, on_output=lambda: None, **options):
        """The reply, and the contents of the messages that the cell shows."""
        shown = []

        def collect(message):
            if message["msg_type"] not in ("status", "execute_input"):
                shown.append(message["content"])
                on_output()

        reply = self.client.execute_interactive(
            code, output_hook=collect, timeout=PATIENCE, **options
        )
        return reply["content"], shown

    def ask(self, request, *arguments):
        return request(*arguments, reply=True, timeout=PATIENCE)["content"]

    def test_results_are_typeset_in_order_among_text(self):
        _, shown = self.run_cell('write "first"; alpha/2; write "a_b is ", x^2; latex(x^3)')
        self.assertEqual("first\n", shown[0]["text"])
        self.assertEqual(r"$\displaystyle \frac{\alpha}{2}$", shown[1]["data"]["text/latex"])
        self.assertEqual(r"a_b is $\displaystyle x^{2}$", shown[2]["data"]["text/latex"])
        self.assertEqual("x^{3}\n", shown[3]["text"])

    def test_off_nat_and_huge_results_are_plain(self):
        _, shown = self.run_cell("off nat; x^2; on nat;")
        self.assertEqual("x**2$\n", shown[0]["text"])
        _, shown = self.run_cell("(x+y+z)^60;")
        self.assertIn("1891 terms", shown[-1]["text"])

    def test_ws_takes_the_number_of_a_cell(self):
        reply, _ = self.run_cell("5$ 6$")
        self.run_cell("1/0;")
        later, shown = self.run_cell(f"7*ws({reply['execution_count']});")
        self.assertEqual("42", shown[0]["data"]["text/plain"])
        self.assertEqual(reply["execution_count"] + 2, later["execution_count"])

    def test_an_error_has_its_place(self):
        reply, shown = self.run_cell("a:=1$\nb:=a/0;")
        self.assertEqual(("error", "division by zero"), (reply["status"], reply["evalue"]))
        self.assertRegex(shown[0]["traceback"][0], r"^input \d+:2:5: error: division by zero")

    def test_an_interrupt_keeps_definitions(self):
        reply, _ = self.run_cell(
            'kept:=42$ write "begun"; while kept>0 do (x+y+kept)^200$',
            on_output=self.manager.interrupt_kernel,
        )
        self.assertEqual("interrupted", reply["evalue"])
        self.assertEqual("42", self.run_cell("kept;")[1][0]["data"]["text/plain"])

    def test_an_error_skips_the_cells_that_wait_behind_it(self):
        for code in ("n:=1$ for k:=1:10^6 sum k$ 1/0;", "n:=2$", "n:=3$"):
            self.client.execute(code)
        replies = [self.client.get_shell_msg(timeout=PATIENCE)["content"] for _ in range(3)]
        self.assertEqual(["error", "skipped", "skipped"], [reply["ename"] for reply in replies])
        self.assertEqual("1", self.run_cell("n;")[1][0]["data"]["text/plain"])

    def test_an_interrupt_ends_a_flood_of_output(self):
        outputs = itertools.count()
        reply, _ = self.run_cell(
            "while 1 do write x;",
            on_output=lambda: next(outputs) == 300 and self.manager.interrupt_kernel(),
        )
        self.assertEqual("interrupted", reply["evalue"])

    def test_silent_cells_and_those_without_history_take_no_number(self):
        count = self.run_cell("1$")[0]["execution_count"]
        reply, shown = self.run_cell("quiet:=7; 1/0;", silent=True)
        self.assertEqual(([], "error", count), (shown, reply["status"], reply["execution_count"]))
        reply, shown = self.run_cell("quiet;", store_history=False)
        self.assertEqual(("7", count), (shown[0]["data"]["text/plain"], reply["execution_count"]))
        self.assertEqual(count + 1, self.run_cell("1$")[0]["execution_count"])

    def test_user_expressions(self):
        reply, shown = self.run_cell("side:=6$", user_expressions={"area": "side^2", "bad": "1/0"})
        area, bad = (reply["user_expressions"][key] for key in ("area", "bad"))
        self.assertEqual(([], "ok", "36"), (shown, area["status"], area["data"]["text/plain"]))
        self.assertEqual(("error", "division by zero"), (bad["status"], bad["evalue"]))
        self.assertEqual("6", self.run_cell("ws;")[1][0]["data"]["text/plain"])

    def test_a_vector_picture_shows(self):
        _, shown = self.run_cell('plot(x,output="line.svg");')
        self.assertIn("<svg", shown[0]["data"]["image/svg+xml"])

    def test_completion(self):
        self.run_cell("temperature:=1$")
        reply = self.ask(self.client.complete, '"\U0001d465"; tempe+1', 10)
        self.assertEqual(["temperature"], reply["matches"])
        self.assertEqual((5, 10), (reply["cursor_start"], reply["cursor_end"]))

    def test_help(self):
        reply = self.ask(self.client.inspect, "taylor(", 7)
        self.assertIn("taylor(", reply["data"]["text/plain"])
        self.assertFalse(self.ask(self.client.inspect, "nothing", 2)["found"])
        self.assertIn("taylor(", self.run_cell("help taylor")[1][0]["text"])

    def test_completeness(self):
        for code, status in (("begin a;", "incomplete"), ("a;", "complete")):
            self.client.is_complete(code)
            reply = self.client.get_shell_msg(timeout=PATIENCE)
            self.assertEqual(status, reply["content"]["status"])

    def test_a_restart_forgets(self):
        self.run_cell("forgotten:=1$")
        self.manager.restart_kernel()
        self.client.wait_for_ready(timeout=PATIENCE)
        reply, shown = self.run_cell("forgotten;")
        self.assertEqual("forgotten", shown[0]["data"]["text/plain"])
        self.assertEqual(1, reply["execution_count"])


if __name__ == "__main__":
    unittest.main()
