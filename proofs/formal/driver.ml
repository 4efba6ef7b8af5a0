(* Reads what convert.py writes, and runs the extracted checker. Any input is safe, as the checker is sound for all.
   This file is trusted for its last lines: it prints the theorem just if the checker accepts that order. *)

open Extracted

let line () = try input_line stdin with End_of_file -> exit 2  (* convert.py has said why *)
let integer () = Big_int_Z.big_int_of_string (line ())
let small () = int_of_string (line ())
let rec natural_of k = if k <= 0 then O else S (natural_of (k - 1))
let natural () = natural_of (small ())
let pair first second () = let a = first () in let b = second () in (a, b)

let list item () =
  let items = ref [] in
  for _ = 1 to small () do items := item () :: !items done;
  List.rev !items

(* Groups of seven bits, the lowest first. They are read from the end, so that the list needs no reversing. *)
let packed () =
  let bytes = really_input_string stdin (small ()) in
  let numbers = ref [] and number = ref 0 in
  for place = String.length bytes - 1 downto 0 do
    number := (!number lsl 7) lor (Char.code bytes.[place] land 127);
    if place = 0 || Char.code bytes.[place - 1] < 128 then begin
      numbers := Big_int_Z.big_int_of_int !number :: !numbers;
      number := 0
    end
  done;
  !numbers

let step () =
  let step_end = pair integer integer () in
  let step_size, step_edge = pair natural natural () in
  let from_far_end = small () = 1 in
  let first_witness = pair natural integer () in
  let second_witness = pair natural integer () in
  let third_witness = pair natural integer () in
  { step_end; step_size; step_edge; from_far_end; first_witness; second_witness; third_witness }

let tree () =
  let tree_size = natural () in
  let tree_entry, tree_places = pair natural natural () in
  { tree_size; tree_entry; tree_places; tree_numbers = pair packed packed () }

let piece () =
  let piece_point = pair integer integer () in
  let piece_edges = list (pair natural natural) () in
  let piece_steps = list step () in
  { piece_point; piece_edges; piece_steps; piece_trees = list tree () }

let () =
  set_binary_mode_in stdin true;
  Gc.set { (Gc.get ()) with minor_heap_size = 1 lsl 18 };
  let order = small () in
  if order >= 0 && check (natural_of order) (list piece ()) then
    Printf.printf
      "polygons_suffice %d: the eigenvalues of the doubly stochastic matrices of order %d are just the points of the \
       regular polygons with at most %d vertices\n" order order order
  else begin
    prerr_endline "check: the extracted checker does not accept this certificate";
    exit 1
  end
