(** The checker: pieces of the border, which follow each other from the first vertex of the largest polygon to -1. *)

From DSIEP Require Export Cases Witnesses Wedge Polygons.

(** The direction f, times 1 + it. The t is in units of 2^-80. *)
Definition ray : Type := Z * Z.

Record step := {
  step_end : ray; step_size : nat; step_edge : nat; from_far_end : bool;
  first_witness : witness; second_witness : witness; third_witness : witness }.

Record piece := { piece_point : Z * Z; piece_edges : list (nat * nat); piece_steps : list step; piece_trees : list case_tree }.

Definition certificate : Type := list piece.

Definition ray_ball (r : ray) : ball := mul (direction_ball (fst r)) (exact one (snd r)).

Definition is_vertex (k m : nat) (r : ray) : bool :=
  match direction_at (Z.of_nat m) k with Some f => (f =? fst r)%Z && (snd r =? 0)%Z | None => false end.

Definition faces (n : nat) (r : ray) (edge : nat * nat) : bool :=
  let (k, e) := edge in
  (3 <=? k) && (k <=? n) && (is_vertex k e r || is_left (vertex_ball k e) (ray_ball r))
  && (is_vertex k (S e) r || is_left (ray_ball r) (vertex_ball k (S e))).

Definition step_holds (n : nat) (edges : list (nat * nat)) (mu : ball) (start : ray) (s : step) : bool :=
  let (k, e) := (step_size s, step_edge s) in
  let (near, far) := if from_far_end s then (S e, e) else (e, S e) in
  is_left (ray_ball start) (ray_ball (step_end s))
  && forallb (fun edge => faces n start edge && faces n (step_end s) edge) ((k, e) :: edges)
  && covers_shares k (vertex_ball k near) (vertex_ball k far) (ray_ball start) (ray_ball (step_end s)) mu
       (first_witness s) (second_witness s) (third_witness s) 50 0 one.

(** The ray that the steps reach, if each holds. *)
Fixpoint after_steps (holds : ray -> step -> bool) (start : ray) (steps : list step) : option ray :=
  match steps with
  | [] => Some start
  | s :: rest => if holds start s then after_steps holds (step_end s) rest else None
  end.

Fixpoint reaches_half_turn (n : nat) (start : ray) (pieces : list piece) : bool :=
  match pieces with
  | [] => is_vertex 2 1 start
  | p :: rest =>
    let mu := exact (fst (piece_point p)) (snd (piece_point p)) in
    match after_steps (step_holds n (piece_edges p) mu) start (piece_steps p) with
    | Some reached => if refutes_point n (piece_edges p) mu (piece_trees p) then reaches_half_turn n reached rest else false
    | None => false
    end
  end.

Definition check (n : nat) (c : certificate) : bool :=
  let start := (full_turn / Z.of_nat n, 0)%Z in
  if (3 <=? n) && is_vertex n 1 start then reaches_half_turn n start c else false.

Definition along (r : ray) : C := (direction (fst r) * point one (snd r))%C.

Lemma has_ray r : has (ray_ball r) (along r).
Proof. apply has_mul, has_point. apply has_direction. Qed.

Lemma is_vertex_spec k m r : is_vertex k m r = true -> along r = vertex k m.
Proof.
  unfold is_vertex, along, vertex. destruct direction_at eqn:E; [| easy]. intros [<-%Z.eqb_eq ->%Z.eqb_eq]%andb_prop.
  rewrite (direction_at_spec _ _ _ E), <- INR_IZR_INZ. unfold point. fold U. pose proof U_pos.
  generalize (turn (INR m / INR k)). intros. apply injective_projections; parts; field; lra.
Qed.

Lemma faces_spec n r k e : faces n r (k, e) = true ->
  (3 <= k <= n)%nat /\ 0 <= cross (vertex k e) (along r) /\ 0 <= cross (along r) (vertex k (S e)).
Proof.
  unfold faces. rewrite !andb_true_iff, !orb_true_iff, !Nat.leb_le. intros [[Hk A] B]. split; auto.
  split; [destruct A as [H | H] | destruct B as [H | H]]; try (rewrite (is_vertex_spec _ _ _ H); parts; lra);
    apply Rlt_le; revert H; apply is_left_spec; auto using has_ray, has_vertex.
Qed.

Section Eigenvalue.
Variables (n : nat) (v : nat -> C) (z : C).
Hypothesis Pos : 0 < energy n v.
Hypothesis Admits : admits n v z.
Hypothesis Outside : is_outside n z.
Hypothesis Upper : 0 < snd z.

Lemma centred : is_centred n v.
Proof. apply (centred_unless_1 n v z); auto. intros E. rewrite E in Upper. simpl in Upper. lra. Qed.

(** The point of the border on the ray to z, from either end of its edge. *)
Lemma border_point k e : (0 < n)%nat -> is_beyond k e z -> exists s c : R, 0 < s < 1 /\ 0 < c /\ admits n v (c * z) /\
  (c * z = vertex k e + s * (vertex k (S e) - vertex k e))%C.
Proof.
  intros Hn (x & y & Hx & Hy & Sum & E). pose proof (in_unit_disc n v z Pos Admits) as Disc.
  assert (0 < x /\ 0 < y) as [X Y].
  { pose proof (square_vertex k e). pose proof (square_vertex k (S e)). rewrite E in Disc.
    split; [destruct Hx as [| <-] | destruct Hy as [| <-]]; auto; exfalso.
    - replace (square (_ + _)) with (y * y * square (vertex k (S e))) in Disc by plane. nra.
    - replace (square (_ + _)) with (x * x * square (vertex k e)) in Disc by plane. nra. }
  assert (C1 : / (x + y) * (x + y) = 1) by (field; lra). assert (0 < / (x + y)) by (apply Rinv_0_lt_compat; lra).
  exists (y * / (x + y)), (/ (x + y)). repeat split; try nra.
  - apply (scales_eq _ _ _ _ _ _ (admits_mixture n v (/ (x + y)) 0 z ltac:(nra) (admits_0 n v Hn centred) Admits)); auto. ring.
  - rewrite E. apply injective_projections; parts; field; lra.
Qed.

Lemma step_holds_spec edges x y trees start s : refutes_point n edges (exact x y) trees = true ->
  step_holds n edges (exact x y) start s = true -> 0 <= cross (along start) z -> 0 <= cross (along (step_end s)) z.
Proof.
  intros Refuted Holds After. apply Rnot_lt_le. intros Before. unfold step_holds in Holds.
  set (k := step_size s) in *. set (e := step_edge s) in *. set (first := along start) in *. set (last := along (step_end s)) in *.
  destruct (if from_far_end s then _ else _) as [near far] eqn:Ends.
  rewrite !andb_true_iff, forallb_forall in Holds. destruct Holds as [[Ascends Faces] Covers].
  apply (is_left_spec _ _ first last (has_ray _) (has_ray _)) in Ascends.
  assert (Beyond : forall q d, In (q, d) ((k, e) :: edges) -> (3 <= q <= n)%nat /\ is_beyond q d z).
  { intros q d [(Hq & A & B)%faces_spec (_ & A' & B')%faces_spec]%Faces%andb_prop. split; auto. fold first last in A, B, A', B'.
    assert (Cone : forall u, 0 <= cross u first -> 0 <= cross u last -> 0 <= cross u z).
    { intros u ? ?. apply Rmult_le_reg_l with (cross first last); auto.
      replace (_ * cross u z) with (- cross last z * cross u first + cross first z * cross u last) by plane. nra. }
    apply (outside_is_beyond n); auto. specialize (Cone (- vertex q (S d))%C). parts. lra. }
  destruct (Beyond k e (or_introl eq_refl)) as [Hk Own].
  apply (refutes_point_spec n edges _ trees v z (point x y) Refuted (has_point x y)); auto using centred, in_cons.
  destruct (border_point k e ltac:(lia) Own) as (share & c & Share & Hc & Hb & E).
  assert (exists t : R, 0 < t < 1 /\ (c * z = vertex k near + t * (vertex k far - vertex k near))%C) as (t & Ht & Eb).
  { rewrite E. destruct (from_far_end s); injection Ends as <- <-; [exists (1 - share) | exists share]; split; try lra; plane. }
  revert Covers. pose proof U_pos.
  apply (covers_shares_spec n v Pos k _ _ _ _ _ _ _ _ (vertex k near) (vertex k far) first last _ t);
    try rewrite <- Eb; try apply has_ray; auto using has_vertex, has_point; try lra.
  - rewrite vertex_power. apply vertex_whole. lia.
  - replace (cross _ _) with (c * cross first z) by plane. nra.
  - replace (cross _ _) with (c * - cross last z) by plane. nra.
  - fold U. nra.
Qed.

Lemma no_way_to_half_turn pieces : forall start, 0 <= cross (along start) z -> reaches_half_turn n start pieces <> true.
Proof.
  induction pieces as [| p rest IH]; intros start After; cbn [reaches_half_turn].
  - intros E%is_vertex_spec. rewrite E in After. unfold vertex in After.
    replace (INR 1 / INR 2) with (/ 2) in After by (simpl; lra). rewrite turn_half in After. parts. lra.
  - destruct after_steps as [reached |] eqn:Steps; [| easy]. destruct refutes_point eqn:Refuted; [| easy]. apply IH.
    revert start After Steps. induction (piece_steps p) as [| s steps IHs]; intros start After; cbn [after_steps].
    + now intros [= <-].
    + destruct step_holds eqn:Holds; [| easy]. apply IHs. now apply (step_holds_spec _ _ _ _ start s Refuted).
Qed.
End Eigenvalue.

Theorem check_is_sound n c : check n c = true -> polygons_suffice n.
Proof.
  unfold check. destruct (_ && _) eqn:E; [| easy]. apply andb_prop in E as [Hn%Nat.leb_le Start%is_vertex_spec].
  intros Reaches. apply suffice_by_upper_half; [lia |]. intros z Hz Outside Upper. pose proof Hz as (v & Pos & Admits).
  revert Reaches. apply (no_way_to_half_turn n v z); auto. rewrite Start. apply Rnot_lt_le. intros Before.
  apply (wedge n z Hn Hz), (outside_is_beyond n); auto; rewrite ?vertex_0; parts; lra.
Qed.
