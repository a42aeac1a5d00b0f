"""Each rule of the sandbox, as docs/scripts.md states it."""
import os
import subprocess
import unittest

from case import CLI, Case

# The robots stand in the target, so a script that lets them rest passes.
FORMED = "initial: '##.#'\ntarget: '##.#'\n"


class Sandbox(Case):
    def run_script(self, body, before="", status=0, **options):
        """The body is on line 3."""
        self.write("s.yaml", FORMED)
        self.write("s.lua", f"{before}\nreturn {{ decide = function(view)\n{body}\nend }}\n")
        return self.cli("run", "s.yaml", "--algorithm", "s.lua", status=status, **options).stderr

    def value(self, expression, before="", **options):
        message = self.run_script(f"error(tostring({expression}))", before, status=2, **options)
        self.assertRegex(message, "^s.lua:3: ")
        return message.splitlines()[0].removeprefix("s.lua:3: ")

    def test_there_are_no_files_processes_modules_or_debugging(self):
        names = "local names = {} for name in pairs(_G) do names[#names + 1] = name end"
        self.assertEqual(self.value("table.concat(names, ' ')", names),
                         "_G _VERSION assert error getmetatable grid ipairs math next pairs pcall print rawequal "
                         "rawget rawlen rawset select setmetatable string table tonumber tostring type utf8 xpcall")
        self.assertEqual(self.value("string.dump or ('').dump"), "nil")

    def test_bytecode_and_what_is_no_small_file_are_refused(self):
        self.write("s.yaml", FORMED)
        os.mkfifo(self.folder / "pipe.lua")
        (self.folder / "binary.lua").write_bytes(b"\x1bLuaT\x00\x19\x93\r\n\x1a\n")
        self.write("large.lua", " " * (2 << 20))
        for name, cause in [("binary", "binary chunk"), ("pipe", "at most 1 MiB"), ("large", "at most 1 MiB")]:
            self.assertRegex(self.cli("run", "s.yaml", "--algorithm", f"{name}.lua", status=2).stderr,
                             f"^{name}.lua.*{cause}")

    def test_endless_work_ends_wherever_it_hides(self):
        self.write("s.yaml", FORMED)
        loop = "while true do end"
        for name, text in {
            "pcall": f"return {{ decide = function()\nwhile true do xpcall(function() {loop} end, pcall) end end }}",
            "pattern": "return { decide = function()\npcall(string.find, ('a'):rep(60), ('a*'):rep(40) .. 'b') end }",
            "loading": f"\n{loop}",
        }.items():
            self.write(f"{name}.lua", text)
            done = subprocess.run([CLI, "run", "s.yaml", "--algorithm", f"{name}.lua"], cwd=self.folder,
                                  capture_output=True, text=True, timeout=120)
            self.assertEqual(done.returncode, 2)
            self.assertRegex(done.stderr, f"^{name}.lua:2: the script took more than 2 seconds")

    def test_memory_and_depth_are_bounded(self):
        for body in ["pcall(string.rep, 'x', 1 << 30)",
                     "local t = {} while true do pcall(function() t[#t + 1] = ('x'):rep(99):rep(101) .. #t end) end"]:
            self.assertRegex(self.run_script(body, status=2), "^s.lua:3: the script took more than 64 MiB")
        self.assertRegex(self.run_script("local function f() return 1 + f() end f()", status=2),
                         "^s.lua:3: (stack overflow|the script took more than 64 MiB)")
        for body in ["local s = ('x'):rep(1 << 30)", "local s = 'x' while true do s = s .. s end",
                     "local s = ('x'):rep(1024):rep(70 << 10) while s do end",
                     # The arena fills up while Lua moves its stack.
                     "local t = {} for i = 1, 900000 do t[i] = i end local function f(...) return f(...), f(...) end "
                     "local s = ('x'):rep(1024):rep(45 << 10) f(table.unpack(t, 1, 400000))"]:
            self.assertRegex(self.run_script(body, status=2), "^s.lua:3: (stack overflow|.* more than 64 MiB)")

    def test_garbage_does_not_count_against_the_budget(self):
        # Repeating one letter is slow enough under the sanitizers to use up the time, so whole strings are copied.
        keep = "local kept, s = {}, ('x'):rep((1 << 20) - 99) for i = 1, 40 do kept[i] = s:rep(1) end "
        for body in [keep + "s = ('x'):rep(100000) for i = 1, 2000 do local garbage = s:rep(1) end",
                     "local size = 40 while size < 1e6 do local t, s = {}, ('x'):rep(size) "
                     "for i = 1, 1.2e7 // (size + 300) do t[i] = s:rep(1) .. i end size = size * 5 // 3 end"]:
            # It fails on purpose, so that it is run only once.
            self.assertEqual(self.value(f"(function() {body} return 'done' end)()"), "done")

    def test_no_table_becomes_weak(self):
        for metatable in ("{}", "getmetatable(view)", "getmetatable(_G)"):
            self.assertEqual(self.value(
                f"(function() local mode = {metatable} local t = setmetatable({{}}, mode) mode.__mode = 'v' "
                "for i = 1, 9 do t[i] = {} end for i = 1, 100 do local garbage = ('x'):rep(100000) end "
                "return #t .. mode.__mode end)()"), "9v")

    def test_nothing_survives_a_look(self):
        places = ["_G", "string", "math", "grid", "getmetatable('')", "kept", "getmetatable(kept)", "view",
                  "getmetatable(view)", "view.target[1]", "view.robots", "view.robots[1]", "view.switches"]
        marks = " ".join(f"assert(not {place}.mark, [[{place} ]]); {place}.mark = true;" for place in places)
        before = "local count, kept = 0, setmetatable({}, {})"
        body = f"count = count + 1; assert(count == 1, 'upvalue'); {marks} view.target[1].x = nil + 0"
        self.assertIn("arithmetic on a nil", self.run_script(body, before, status=2))
        self.run_script(body.replace("nil + 0", "view.target[1].x + 1; assert(view.target[1].x == 1)"), before)

    def test_what_depends_on_the_machine_is_an_error(self):
        for body, cause in [("math.random()", "view:toss"), ("math.randomseed(1)", "view:toss"),
                            ("('%5p'):format({})", "no %p"), ("setmetatable({}, { __gc = print })", "__gc"),
                            ("setmetatable({}, { __mode = 'k' })", "__mode")]:
            self.assertRegex(self.run_script(f"local _ = {body}", status=2), f"^s.lua:3: .*{cause}")

    def test_text_has_no_addresses(self):
        self.assertEqual(self.value("tostring({}) .. tostring(print) .. ('%s'):format(view) .. tostring(0 / 0)"),
                         "tablefunctiontablenan")
        self.assertEqual(self.value("setmetatable({}, { __name = 'mine', __metatable = 1 })"), "mine")
        spy = "local seen = '' string.gsub = function(text) seen = seen .. text return text end"
        self.assertEqual(self.value("tostring({}) .. ('%s'):format(print) .. seen", spy), "tablefunction")
        self.assertIn("s.lua:3: (error object is a table value)", self.run_script("error({})", status=2))

    def test_keys_come_in_one_order(self):
        before = ("local first, second = {}, {} local t = { [second] = 9, b = 5, [true] = 7, [10] = 3, a = 4, "
                  "[-1] = 1, [false] = 6, [first] = 8, [2.5] = 2 } "
                  "local function list(...) local s = '' for _, v in ... do s = s .. v end return s end")
        self.assertEqual(self.value("list(pairs(t)) .. list(next, t)", before), "123456789" * 2)

    def test_next_keeps_its_order_while_a_large_table_changes(self):
        self.assertEqual(self.value("check()", """local function check()
            local t, seed = {}, 1
            local function random(n) seed = (seed * 1103515245 + 12345) % 2147483648 return seed // 256 % n + 1 end
            local function least_after(after)
                for key = (after or 0) + 1, 300 do if t[key] then return key end end end
            for i = 1, 200 do t[random(300)] = true end
            local key
            for i = 1, 20000 do
                local choice = random(12)
                if choice <= 3 then t[random(300)] = nil
                elseif choice == 4 then t[random(300) + 0.0] = true
                elseif choice == 5 then rawset(t, random(300), true)
                elseif choice == 6 then key = random(3) > 1 and random(300) or nil
                else local found = next(t, key)
                    assert(found == least_after(key) and math.type(found or 0) == "integer") key = found end
            end
            return getmetatable(t) end""".replace("\n", " ")), "nil")

    def test_next_goes_through_a_large_table_within_the_budget(self):
        fill = "local t, n = {} , 0 for i = 1, 20000 do t[i * 7919 % 100003] = 1 end "
        for body in ["for _, v in next, t do n = n + v end",
                     "setmetatable(t, {}) for _, v in next, t do n = n + v end",
                     "while next(t) do t[next(t)] = nil n = n + 1 end"]:
            self.assertEqual(self.value(f"(function() {fill} {body} return n end)()"), "20000")

    def test_sorting_is_stable(self):
        self.run_script("local t = {} for i = 1, 500 do t[i] = i end "
                        "table.sort(t, function(a, b) return a % 3 < b % 3 end) "
                        "for i = 2, 500 do assert(t[i - 1] % 3 < t[i] % 3 or t[i - 1] + 3 == t[i]) end")

    def test_a_message_cannot_steer_the_terminal(self):
        self.assertEqual(self.value(r"'a\27[2J\nb'"), "a [2J b")


if __name__ == "__main__":
    unittest.main()
