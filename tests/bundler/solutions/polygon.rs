use line_envelope::ConvexPolygon;

pub fn solve(pairs: &[(i64, i64)]) -> String {
    let mut output = String::new();
    for points in pairs.chunks(9) {
        let polygon = ConvexPolygon::hull_of(points.iter().copied()).unwrap();
        output += &format!("{polygon:?} {:?}\n", polygon.tangents((0, -1)));
    }
    output
}
